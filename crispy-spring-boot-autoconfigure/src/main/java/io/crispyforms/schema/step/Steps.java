package io.crispyforms.schema.step;

import io.crispyforms.CrispyException;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Step;
import io.crispyforms.form.Widget;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.PasswordField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The steps of one form. The review, if there is one, is the page after the last of them. */
public final class Steps {

    /** The step of a field that has none, such as a hidden one. */
    public static final int NONE = -1;

    private final FormSchema form;
    private final List<Step> steps;
    private final boolean review;
    private final Map<String, Integer> byPath = new LinkedHashMap<>();

    private Steps(FormSchema form) {
        CrispyForm annotation = form.annotation();
        this.form = form;
        this.steps = annotation == null ? List.of() : List.of(annotation.steps());
        this.review = annotation != null && annotation.review();
        if (review && steps.isEmpty()) {
            throw mistake("has review = true but no steps. Add a @Step with its fields.");
        }
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).fields().length == 0 || steps.get(i).title().isBlank()) {
                throw mistake("has a step with no title or no fields. Give it both.");
            }
            for (String path : steps.get(i).fields()) {
                add(path, i);
            }
        }
        if (!steps.isEmpty()) {
            checkAllHaveAStep(form.root());
            form.root().allFields().forEach(this::checkCanTravel);
        }
    }

    public static Steps of(FormSchema form) {
        return form.derived(Steps.class, Steps::new);
    }

    /** How many there are, without the review. */
    public int size() {
        return steps.size();
    }

    public boolean hasReview() {
        return review;
    }

    public Step get(int index) {
        return steps.get(index);
    }

    /** The step that names this very field, or {@link #NONE}. */
    public int naming(FieldSchema field) {
        return byPath.getOrDefault(field.path(), NONE);
    }

    /** The step that holds a path. For an object that is spread over several, that is the first of them. */
    public int holding(PropertyPath path) {
        return path.enclosing().stream()
                .map(at -> byPath.get(at.text()))
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> byPath.entrySet().stream()
                        .filter(entry -> entry.getKey().startsWith(path.text() + "."))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .orElse(NONE);
    }

    private void add(String path, int step) {
        PropertyPath named = new PropertyPath(path);
        boolean plain = path.indexOf('[') < 0 && form.root().find(named) != null;
        if (!plain) {
            throw CrispyException.unknown(
                    "Form " + form.type().getName() + " has a step that names the unknown field",
                    path,
                    "Fields",
                    form.root().paths());
        } else if (!named.parent().enclosing().stream()
                .allMatch(holder ->
                        holder.isRoot() || ObjectSchema.asFieldset(form.root().find(holder)) != null)) {
            throw mistake("has a step that names '" + path + "', which is part of a list, a map or a range. Name '"
                    + named.head() + "' as a whole.");
        } else if (byPath.keySet().stream()
                .anyMatch(other -> (other + ".").startsWith(path + ".") || path.startsWith(other + "."))) {
            throw mistake("has '" + path + "' in two steps, or twice in one. Keep one.");
        }
        byPath.put(path, step);
    }

    private void checkAllHaveAStep(ObjectSchema object) {
        for (FieldSchema field : object.fields().values()) {
            ObjectSchema nested = ObjectSchema.asFieldset(field);
            if (naming(field) != NONE
                    || Objects.requireNonNullElse(field.element(), field).widget() == Widget.HIDDEN) {
                continue;
            } else if (nested == null || holding(new PropertyPath(field.path())) == NONE) {
                throw mistake("has '" + field.path() + "' in no step. Add it to one, or exclude it.");
            }
            checkAllHaveAStep(nested);
        }
    }

    private void checkCanTravel(FieldSchema declared) {
        FieldSchema field = Objects.requireNonNullElse(declared.element(), declared);
        if (!review && holding(new PropertyPath(declared.path())) == size() - 1) {
            return;
        } else if (field instanceof PasswordField) {
            throw mistake("has the password '" + declared.path()
                    + "' before its last page, and a password is never written into a page. "
                    + "Move it to the last step" + (review ? ", and leave out the review." : "."));
        } else if (field instanceof FileField && !FileField.holdsFormFiles(field)) {
            throw mistake("has the file '" + declared.path()
                    + "' before its last page, where it would be lost. Make it a FormFile.");
        }
    }

    private CrispyException mistake(String what) {
        return new CrispyException("Form " + form.type().getName() + " " + what);
    }
}
