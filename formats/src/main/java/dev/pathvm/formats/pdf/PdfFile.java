package dev.pathvm.formats.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pathvm.runtime.geometry.Box;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a document. Equal ones are stored once, and streams spill to a temporary file, so
 * a page takes little memory.
 *
 * <p>Entries are given as maps. A string stands for a name, a list for an array, and a map for a
 * dictionary.
 */
final class PdfFile implements Closeable {
  /** An object, and the name that content streams call it by. */
  record Resource(String name, COSDictionary object) {
    @Override
    public String toString() {
      return "/" + name;
    }
  }

  private static final long STREAM_MEMORY = 16 << 20;

  private final PDDocument document =
      new PDDocument(MemoryUsageSetting.setupMixed(STREAM_MEMORY).streamCache);
  private final Map<String, Resource> known = new HashMap<>();
  private final MessageDigest everything = digest();
  private int names;

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }

  /** An empty dictionary that is shared with nothing, to be filled in later. */
  Resource reserve() {
    return new Resource("R" + names++, new COSDictionary());
  }

  Resource dictionary(Map<String, ?> entries) {
    return shared(entries, null);
  }

  Resource stream(Map<String, ?> entries, byte[] data) {
    return shared(entries, data);
  }

  Resource stream(Map<String, ?> entries, CharSequence text) {
    return shared(entries, text.toString().getBytes(ISO_8859_1));
  }

  private Resource shared(Map<String, ?> entries, byte @Nullable [] data) {
    MessageDigest digest = digest();
    digest.update(new TreeMap<>(entries).toString().getBytes(ISO_8859_1));
    byte[] key = data == null ? digest.digest() : digest.digest(data);
    everything.update(key);
    return known.computeIfAbsent(
        new String(key, ISO_8859_1),
        unused ->
            new Resource(
                "R" + names++, fill(data == null ? new COSDictionary() : deflate(data), entries)));
  }

  private COSStream deflate(byte[] data) {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = new DeflaterOutputStream(stream.createRawOutputStream())) {
      out.write(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
    return stream;
  }

  /** Sets entries in the order of their keys, so that a file's bytes are the same in every run. */
  static COSDictionary fill(COSDictionary dictionary, Map<?, ?> entries) {
    new TreeMap<>(entries)
        .forEach((key, value) -> dictionary.setItem(key.toString(), convert(value)));
    return dictionary;
  }

  private static COSBase convert(Object value) {
    if (value instanceof Resource resource) {
      return resource.object;
    } else if (value instanceof String name) {
      return COSName.getPDFName(name);
    } else if (value instanceof Boolean flag) {
      return COSBoolean.getBoolean(flag);
    } else if (value instanceof Number number) {
      return number.intValue() == number.doubleValue()
          ? COSInteger.get(number.intValue())
          : new COSFloat(number.floatValue());
    } else if (value instanceof List<?> items) {
      COSArray array = new COSArray();
      items.forEach(item -> array.add(convert(item)));
      return array;
    }
    COSDictionary inner = fill(new COSDictionary(), (Map<?, ?>) value);
    inner.setDirect(true);
    return inner;
  }

  static List<Double> corners(Box box) {
    return List.of(box.left, box.top, box.right, box.bottom);
  }

  /** Adds a page of a size in points. */
  void addPage(double width, double height, Content content) {
    Resource group = dictionary(Map.of("S", "Transparency", "CS", "DeviceRGB"));
    Map<String, ?> entries =
        Map.of(
            "Type",
            "Page",
            "MediaBox",
            List.of(0, 0, width, height),
            "Group",
            group,
            "Resources",
            content.resources(),
            "Contents",
            stream(Map.of(), content.operators()));
    document.addPage(new PDPage(fill(new COSDictionary(), entries)));
  }

  int pageCount() {
    return document.getNumberOfPages();
  }

  void save(OutputStream out) throws IOException {
    // The identifier would otherwise come from the clock.
    document.setDocumentId((long) Arrays.hashCode(everything.digest()));
    // Packing objects into streams would hold a second copy of them all.
    document.save(out, CompressParameters.NO_COMPRESSION);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
