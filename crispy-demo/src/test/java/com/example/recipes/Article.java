package com.example.recipes;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

@Entity
@CrispyForm(fields = {"title", "body"})
public class Article {
    @Id
    @GeneratedValue
    private Long id;

    @Version
    private long version;

    @NotBlank
    @Size(max = 80)
    private String title;

    @Size(max = 255)
    @CrispyField(widget = Widget.TEXTAREA)
    private String body;

    private boolean approved;

    public Long getId() {
        return id;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public String getBody() {
        return body;
    }

    public void setBody(String body) {
        this.body = body;
    }

    public boolean isApproved() {
        return approved;
    }

    public void setApproved(boolean approved) {
        this.approved = approved;
    }
}
