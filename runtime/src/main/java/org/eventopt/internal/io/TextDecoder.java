package org.eventopt.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.eventopt.ModelException;

/** Decodes a file's bytes, in whichever encoding its marks or its content show. */
public final class TextDecoder {
  private static final int MAX_BYTES = 128 << 20;

  private TextDecoder() {}

  /**
   * The text, without a byte-order mark and with \n at the ends of its lines. The fixes are for a
   * file that is too large, and for one that is no text.
   */
  public static String read(InputStream in, String file, String ifLarge, String ifBinary)
      throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new ModelException(
          file + " is larger than the limit of " + (MAX_BYTES >> 20) + " MB.\n" + ifLarge + ".");
    }
    String text = new String(bytes, charset(bytes));
    if (text.indexOf(0) >= 0 || text.startsWith("PK\3\4")) {
      throw new ModelException(
          file + " is not a text file; it may be a workbook or an archive.\n" + ifBinary + ".");
    }
    int from = 0;
    while (text.startsWith("\uFEFF", from)) {
      from++;
    }
    // Old Windows tools end a file with Ctrl-Z.
    int to = text.endsWith("\u001A") ? text.length() - 1 : text.length();
    return text.substring(from, to).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Charset charset(byte[] bytes) {
    if (starts(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (starts(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (starts(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    } else if (starts(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    // Code pages agree on digits and signs, so a wrong guess among them can change only a name.
    return isUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }

  private static boolean starts(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** In UTF-16, every other byte of a digit is zero. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int length = Math.min(bytes.length, 4096);
    int zeros = 0;
    for (int i = parity; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > length / 4;
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
