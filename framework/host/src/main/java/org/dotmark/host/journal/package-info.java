/** The durable record of a run, from which it resumes and its results are collected. */
@NullMarked
package org.dotmark.host.journal;

import org.jspecify.annotations.NullMarked;
