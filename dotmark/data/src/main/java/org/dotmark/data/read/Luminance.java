package org.dotmark.data.read;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.function.Consumer;
import org.dotmark.data.error.BadDataException;

/**
 * Takes a picture's stored samples as masses, with no gamma and no colour profile. Colours are
 * weighted as in ITU-R BT.601, in thousandths so that whole samples give whole masses.
 */
final class Luminance {
  private final BufferedImage image;
  private final ColorModel model;
  private final boolean unsignedInts;
  private final boolean signedBytes;
  private final double opaque;
  private final double[] samples = new double[4];
  private double red;
  private double green;
  private double blue;
  private double alpha;

  private Luminance(BufferedImage image, boolean signed) {
    this.image = image;
    model = image.getColorModel();
    int type = image.getSampleModel().getDataType();
    unsignedInts = type == DataBuffer.TYPE_INT && !signed;
    signedBytes = type == DataBuffer.TYPE_BYTE && signed;
    if (model instanceof IndexColorModel) {
      opaque = 255;
    } else if (!model.hasAlpha()
        || type == DataBuffer.TYPE_FLOAT
        || type == DataBuffer.TYPE_DOUBLE) {
      opaque = 1;
    } else {
      opaque = Math.scalb(1.0, model.getComponentSize(model.getNumColorComponents())) - 1;
    }
  }

  static Samples of(String file, BufferedImage image, boolean signed, Consumer<String> notices) {
    ColorModel model = image.getColorModel();
    int space = model.getColorSpace().getType();
    if ((space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB)
        || image.getRaster().getNumBands()
            > model.getNumColorComponents() + (model.hasAlpha() ? 1 : 0)) {
      throw new BadDataException(file + " has channels other than grey or RGB; save it as either");
    }
    return new Luminance(image, signed).read(file, notices);
  }

  private Samples read(String file, Consumer<String> notices) {
    int count = image.getWidth() * image.getHeight();
    boolean coloured = false;
    boolean translucent = false;
    for (int pixel = 0; pixel < count; pixel++) {
      load(pixel);
      coloured |= Double.compare(red, green) != 0 || Double.compare(red, blue) != 0;
      translucent |= alpha != opaque && !model.isAlphaPremultiplied();
    }
    Samples pixels = new Samples(file, image.getWidth(), image.getHeight());
    for (int pixel = 0; pixel < count; pixel++) {
      load(pixel);
      double grey = coloured ? 299 * red + 587 * green + 114 * blue : red;
      pixels.add(translucent ? grey * alpha : grey);
    }
    if (coloured) {
      notices.accept(
          file + " is in colour, so its luminance was taken: 0.299 R + 0.587 G + 0.114 B");
    }
    if (translucent) {
      notices.accept(file + " has transparent pixels, so it was laid over black");
    }
    return pixels;
  }

  private void load(int pixel) {
    image.getRaster().getPixel(pixel % image.getWidth(), pixel / image.getWidth(), samples);
    if (model instanceof IndexColorModel palette) {
      int index = (int) samples[0];
      red = palette.getRed(index);
      green = palette.getGreen(index);
      blue = palette.getBlue(index);
      alpha = palette.getAlpha(index);
      return;
    }
    int colours = model.getNumColorComponents();
    red = sample(0);
    green = colours == 1 ? red : sample(1);
    blue = colours == 1 ? red : sample(2);
    alpha = model.hasAlpha() ? sample(colours) : opaque;
  }

  /** Java's rasters take all bytes for unsigned and all ints for signed. */
  private double sample(int band) {
    if (signedBytes) {
      return (byte) samples[band];
    }
    return unsignedInts && samples[band] < 0 ? samples[band] + 0x1p32 : samples[band];
  }
}
