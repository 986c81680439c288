package dev.optgen.text.internal.syntax;

import dev.optgen.text.internal.support.Blanks;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** A URL. Values are compared by their text, since {@link URL#equals} looks up the host. */
final class UrlSyntax implements Syntax<URL> {
  @Override
  public Class<?> type() {
    return URL.class;
  }

  @Override
  public String label() {
    return "url";
  }

  @Override
  public URL read(String text) throws BadText {
    try {
      return new URI(Blanks.strip(text)).toURL();
    } catch (URISyntaxException | MalformedURLException | IllegalArgumentException e) {
      throw new BadText("a URL such as https://example.com/a");
    }
  }

  @Override
  public @Nullable String write(Object value) {
    String text = value.toString();
    try {
      return read(text).toString().equals(text) ? text : null;
    } catch (BadText e) {
      return null;
    }
  }
}
