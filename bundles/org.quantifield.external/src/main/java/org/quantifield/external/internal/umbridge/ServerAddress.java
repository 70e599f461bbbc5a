package org.quantifield.external.internal.umbridge;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;

/**
 * Where a server is.
 *
 * @param url as the user wrote it, without a slash at the end
 */
record ServerAddress(String url) {
  /** Containers are often named so, though Java's HTTP client takes no such name. */
  private static final Pattern UNDERSCORED_HOST =
      Pattern.compile("(?<=://)[\\w.-]*_[\\w.-]*(?=[:/]|$)");

  static ServerAddress of(Setting key) {
    String text = key.asText().strip().replaceFirst("/+$", "");
    String remedy = "Write it like http://localhost:4242.";
    try {
      URI uri = new URI(UNDERSCORED_HOST.matcher(text).replaceFirst("host"));
      if (!text.matches("(?i)https?://[^?#]+") || uri.getHost() == null || uri.getPort() > 65_535) {
        throw key.error(Names.quote(text) + " is not the address of a server", remedy);
      }
      return new ServerAddress(text);
    } catch (URISyntaxException e) {
      throw key.error(Names.quote(text) + " is no address (" + e.getReason() + ")", remedy);
    }
  }

  /** The address of a route. A host with an underscore is replaced by its number. */
  URI resolve(String route) throws NoAnswerException {
    Matcher host = UNDERSCORED_HOST.matcher(url);
    if (!host.find()) {
      return URI.create(url + route);
    }
    try {
      String number = InetAddress.getByName(host.group()).getHostAddress();
      return URI.create(
          host.replaceFirst(number.contains(":") ? "[" + number + "]" : number) + route);
    } catch (UnknownHostException e) {
      throw new NoAnswerException("its host is unknown", false);
    }
  }
}
