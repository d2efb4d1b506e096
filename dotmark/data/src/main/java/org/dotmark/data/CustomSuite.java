package org.dotmark.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dotmark.data.read.Pixels;
import org.dotmark.masses.Scaling;
import org.dotmark.model.Grid;

/** Makes a suite of a user's images: groups, numbers and scales them, and names it by content. */
final class CustomSuite {
  private record Group(String imageClass, int resolution) {}

  private record Member(Listing.Entry entry, Outline outline, String hash) {}

  private CustomSuite() {}

  static Suite of(Listing listing, Consumer<String> notices) {
    Map<Group, List<Member>> groups = new LinkedHashMap<>();
    for (Listing.Entry entry : listing.entries()) {
      Pixels pixels = entry.file().read(notices);
      Outline outline = Outline.of(entry.file().name(), pixels);
      groups
          .computeIfAbsent(
              new Group(entry.imageClass(), outline.resolution()), group -> new ArrayList<>())
          .add(new Member(entry, outline, hash(pixels)));
    }
    Map<ImageId, Supplier<Grid>> images = new TreeMap<>(Layout.IMAGE_ORDER);
    Map<ImageId, String> hashes = new TreeMap<>(Layout.IMAGE_ORDER);
    groups.forEach(
        (group, members) -> {
          Scaling scaling = Outline.scaling(members.stream().map(Member::outline).toList());
          if (members.size() == 1) {
            checkLoneImage(members.get(0), groups.values(), notices);
          }
          scaling
              .describe(
                  "the images of " + group.imageClass() + " at " + group.resolution(),
                  members.get(0).outline().pixels())
              .ifPresent(notices);
          number(group, members)
              .forEach(
                  (image, member) -> {
                    images.put(image, () -> reread(member).scaled(scaling));
                    hashes.put(image, member.hash());
                  });
        });
    String hash = ImageHash.of(Checksums.format(hashes).getBytes(UTF_8));
    return new StoredSuite(Suite.Kind.CUSTOM, "custom-" + hash.substring(0, 12), images);
  }

  /** Unless its name gives it a resolution of its own, an image of an odd size is a mistake. */
  private static void checkLoneImage(
      Member lone, Collection<List<Member>> groups, Consumer<String> notices) {
    boolean named =
        lone.entry().namedImage().map(ImageId::resolution).orElse(0) == lone.outline().resolution();
    for (List<Member> group : groups) {
      Member other = group.get(0);
      if (!named && other.entry().imageClass().equals(lone.entry().imageClass())) {
        lone.outline().checkSameSize(other.outline());
      }
    }
    notices.accept(lone.entry().file().name() + " is in no pair: its class has no other like it");
  }

  /** Takes the numbers from file names of the official layout, or else counts in name order. */
  private static Map<ImageId, Member> number(Group group, List<Member> members) {
    Map<ImageId, Member> named = new LinkedHashMap<>();
    Map<ImageId, Member> counted = new LinkedHashMap<>();
    for (Member member : members) {
      member
          .entry()
          .namedImage()
          .filter(image -> image.resolution() == group.resolution())
          .ifPresent(image -> named.put(image, member));
      counted.put(new ImageId(group.imageClass(), group.resolution(), counted.size() + 1), member);
    }
    return named.size() == members.size() ? named : counted;
  }

  private static Pixels reread(Member member) {
    Pixels pixels = member.entry().file().read(notice -> {});
    if (!hash(pixels).equals(member.hash())) {
      throw StoredSuite.changed(member.entry());
    }
    return pixels;
  }

  private static String hash(Pixels pixels) {
    if (pixels instanceof Pixels.Whole whole) {
      return ImageHash.of(whole.grid());
    }
    double[] values = pixels.values();
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * values.length);
    bytes.putInt(pixels.width()).asDoubleBuffer().put(values);
    return ImageHash.of(bytes.array());
  }
}
