package org.dotmark.results;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * One pair of images. An image's hash is the SHA-256 of its masses as comma-separated lines, so an
 * official image has the checksum of its file.
 */
public record InstanceRecord(
    @JsonProperty("class") String imageClass,
    int resolution,
    int source,
    int target,
    String sourceSha256,
    String targetSha256) {}
