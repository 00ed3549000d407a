package io.crispyforms.demo.site;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The examples, in the order of the menu, with the files that each shows. */
public enum Example {
    SIGNUP("signup/Signup.java", "signup/SignupController.java", "signup.html"),
    SIGNUP_JSP("jsp/signup.jsp", "signup/Signup.java", "signup/JspSignupController.java"),
    WIDGETS("widgets/Profile.java", "widgets/Countries.java", "widgets/WidgetsController.java", "widgets.html"),
    TYPING("typing/Booking.java", "typing/TypingController.java", "typing.html"),
    LAYOUTS(
            "layouts/ListingLayout.java",
            "layouts/Listing.java",
            "layouts/LayoutsController.java",
            "layouts.html",
            "layouts-terms.html"),
    STYLES("styles/StylesController.java", "styles/Contact.java", "styles/Search.java", "styles.html"),
    PER_REQUEST("perrequest/PerRequestController.java", "perrequest/Customer.java", "per-request.html"),
    ADDRESS("address/Address.java", "address/Cities.java", "address/AddressController.java", "address.html"),
    INVOICE("invoice/Invoice.java", "invoice/InvoiceRules.java", "invoice/InvoiceController.java", "invoice.html"),
    SEARCH("search/Meeting.java", "search/Client.java", "search/MeetingController.java", "search.html"),
    ORDER(
            "order/Order.java",
            "order/OrderLine.java",
            "order/ProductChoices.java",
            "order/OrderController.java",
            "order.html"),
    DISH("dish/Dish.java", "dish/DishController.java", "dish.html"),
    PEOPLE("people/PeopleFilter.java", "people/PeopleController.java", "people/People.java", "people.html"),
    TWO_FORMS(
            "twoforms/Login.java", "twoforms/Subscription.java", "twoforms/TwoFormsController.java", "two-forms.html"),
    ASYNC("async/Account.java", "async/AsyncController.java", "async.html"),
    UPLOAD("upload/Attachment.java", "upload/UploadController.java", "upload.html"),
    DRAFT("draft/Talk.java", "draft/DraftController.java", "draft.html", "draft-sent.html"),
    OVERRIDE("override-field.html", "override/Survey.java", "override/OverrideController.java", "override.html"),
    CUSTOM_WIDGET(
            "customwidget/ZoneWidget.java",
            "customwidget/Call.java",
            "customwidget/CustomWidgetController.java",
            "custom-widget.html"),
    CUSTOM_PACK(
            "custompack/PaperPack.java",
            "crispy/paper/help.html",
            "custom-pack.html",
            "custompack/Guest.java",
            "custompack/CustomPackController.java"),
    COMPONENTS("components.html", "components/ComponentsController.java");

    private final String files;

    Example(String... files) {
        this.files = String.join(" ", files);
    }

    /** The example that a path belongs to, by its first segment. */
    static @Nullable Example at(String path) {
        return Stream.of(values())
                .filter(example -> (path + "/").startsWith("/" + example.slug() + "/"))
                .findFirst()
                .orElse(null);
    }

    /** Its path, and the key of its texts. */
    public String slug() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public List<Source> sources() {
        return Stream.of(files.split(" ")).map(Source::read).toList();
    }
}
