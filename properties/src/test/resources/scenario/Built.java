package scenario;

import java.util.*;

/** A builder that shares its list with what it has built. */
public final class Built {
  private final List<String> tags;

  private Built(List<String> tags) {
    this.tags = tags; // mended: this.tags = new ArrayList<>(tags);
  }

  public static Builder builder() {
    return new Builder();
  }

  public static final class Builder {
    private final List<String> tags = new ArrayList<>();

    private Builder() {}

    public Builder tags(String first, String... more) {
      tags.add(first);
      Collections.addAll(tags, more);
      return this;
    }

    public Built build() {
      return new Built(tags);
    }
  }
}
