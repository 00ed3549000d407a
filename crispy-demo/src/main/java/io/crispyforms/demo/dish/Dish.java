package io.crispyforms.demo.dish;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.crispyforms.form.CrispyForm;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.Version;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
@CrispyForm(
        fields = {"names", "note", "photo"},
        submit = "{save}")
public class Dish {
    @Id
    private long id;

    /** The page carries it unseen, and a post from an older version is refused. */
    @Version
    private long version;

    /** Each stored language gets a field. */
    @ElementCollection(fetch = FetchType.EAGER)
    private Map<Locale, @NotBlank @Size(max = 80) String> names = new HashMap<>();

    @Size(max = 200)
    private @Nullable String note;

    @Lob
    @Size(max = 1_000_000, message = "{attachment.tooLarge}")
    @JsonIgnore
    private byte @Nullable [] photo;

    public Map<Locale, String> getNames() {
        return names;
    }

    public Optional<String> getNote() {
        return Optional.ofNullable(note);
    }

    public void setNote(@Nullable String note) {
        this.note = note;
    }

    public byte @Nullable [] getPhoto() {
        return photo;
    }

    public void setPhoto(byte @Nullable [] photo) {
        this.photo = photo;
    }
}
