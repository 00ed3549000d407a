package io.crispyforms.view.control;

import io.crispyforms.form.Widget;
import io.crispyforms.i18n.NameHumanizer;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.PasswordField;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code autocomplete} token of each field that asks about the visitor, by its type and its name. */
final class InputPurposes {
    private static final Map<String, String> BY_NAME = Stream.of(
                    "given-name firstname givenname forename",
                    "additional-name middlename",
                    "family-name lastname familyname surname",
                    "name fullname yourname",
                    "nickname nickname",
                    "username username login loginname",
                    "organization company companyname organization organisation",
                    "organization-title jobtitle",
                    "email email emailaddress",
                    "tel phone phonenumber telephone telephonenumber tel mobile mobilephone mobilenumber cellphone",
                    "address-line1 street streetaddress address addressline1 address1",
                    "address-line2 addressline2 address2",
                    "address-level2 city town",
                    "postal-code zip zipcode postcode postalcode",
                    "country-name country",
                    "country countrycode",
                    "bday birthday birthdate dateofbirth dob",
                    "cc-number cardnumber creditcardnumber ccnumber",
                    "cc-name cardholder nameoncard",
                    "cc-csc cvc cvv cccvv",
                    "one-time-code otp onetimecode verificationcode")
            .map(line -> List.of(line.split(" ")))
            .flatMap(words -> words.stream().skip(1).map(name -> Map.entry(name, words.get(0))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** These count only beside other parts of an address. */
    private static final Map<String, String> IN_ADDRESS = Map.of(
            "state",
            "address-level1",
            "province",
            "address-level1",
            "region",
            "address-level1",
            "line1",
            "address-line1",
            "line2",
            "address-line2");

    private static final Set<String> NEW =
            Set.of("new", "confirm", "confirmation", "repeat", "repeated", "again", "matching", "retype", "2");
    private static final Set<String> CURRENT = Set.of("current", "old", "existing");

    private final Map<FieldSchema, String> tokens = new HashMap<>();

    InputPurposes(FormSchema form) {
        add(form, form.root(), "");
    }

    /** Null for a field whose purpose is not known. */
    @Nullable
    String of(FieldSchema field) {
        return tokens.get(field);
    }

    /** Rows are left out: they are seldom about the visitor, and a browser restores such controls after Back. */
    private void add(FormSchema form, ObjectSchema object, String section) {
        for (FieldSchema field : object.fields().values()) {
            List<String> words = NameHumanizer.split(field.name());
            String own = words.contains("billing")
                    ? "billing "
                    : words.contains("shipping") || words.contains("delivery") ? "shipping " : section;
            if (field instanceof ObjectField nested) {
                add(form, nested.object(), own);
                continue;
            }
            String token = field instanceof PasswordField && words.contains("password")
                    ? password(form, object, field)
                    : token(form, object, field);
            if (token != null && fits(token, field)) {
                tokens.put(field, (field instanceof PasswordField ? "" : own) + inControl(token, field));
            }
        }
    }

    private static @Nullable String token(FormSchema form, ObjectSchema object, FieldSchema field) {
        String name = plainName(field);
        Widget widget = field.widget(form.constraints(List.of()).apply(field));
        if (name.matches(".*(?:fax|friend|recipient|invit|manager|emergency|refer).*")) {
            return null;
        } else if (widget == Widget.EMAIL || widget == Widget.TEL) {
            return widget == Widget.EMAIL ? "email" : "tel";
        } else if (name.equals("name")) {
            // A product has a name too.
            return hasSibling(object, "email", "tel") ? "name" : null;
        }
        return IN_ADDRESS.containsKey(name) && hasSibling(object, "address-level2", "postal-code")
                ? IN_ADDRESS.get(name)
                : BY_NAME.get(name);
    }

    private static String plainName(FieldSchema field) {
        return String.join("", NameHumanizer.split(field.name())).replaceFirst("^(?:billing|shipping|delivery)", "");
    }

    private static boolean hasSibling(ObjectSchema object, String... tokens) {
        return object.fields().values().stream()
                .map(other -> BY_NAME.getOrDefault(plainName(other), ""))
                .anyMatch(List.of(tokens)::contains);
    }

    /** A password is a new one where it is confirmed or has rules, and the current one in a short form or beside a new one. */
    private static String password(FormSchema form, ObjectSchema object, FieldSchema field) {
        List<String> words = NameHumanizer.split(field.name());
        List<String> others = object.fields().values().stream()
                .filter(other -> other instanceof PasswordField && !other.equals(field))
                .flatMap(other -> NameHumanizer.split(other.name()).stream())
                .toList();
        String type = form.type().getSimpleName().toLowerCase(Locale.ROOT);
        boolean current;
        if (words.stream().anyMatch(word -> NEW.contains(word) || CURRENT.contains(word))) {
            current = words.stream().anyMatch(CURRENT::contains);
        } else if (!others.isEmpty()) {
            current = others.contains("new");
        } else if (type.matches(".*(?:login|logon|signin|credential|signup|regist|reset).*")) {
            current = !type.matches(".*(?:signup|regist|reset).*");
        } else {
            current = object.fields().size() <= 3
                    && form.constraints(List.of()).apply(field).minSize() <= 1;
        }
        return current ? "current-password" : "new-password";
    }

    /** HTML allows a token only on certain controls. */
    private static boolean fits(String token, FieldSchema field) {
        return switch (field.widget()) {
            case TEXT -> field.valueType() == String.class || token.equals("bday");
            case DATE -> token.equals("bday");
            case EMAIL, TEL -> true;
            case PASSWORD -> token.endsWith("password") || token.equals("cc-csc") || token.equals("one-time-code");
            case TEXTAREA -> token.equals("address-line1");
            case SELECT -> !field.isPlural() && (token.startsWith("country") || token.startsWith("address-level"));
            default -> false;
        };
    }

    private static String inControl(String token, FieldSchema field) {
        return field.widget() == Widget.TEXTAREA
                ? "street-address"
                : field.widget() == Widget.SELECT && token.equals("country-name") ? "country" : token;
    }
}
