package io.crispyforms.demo.customwidget;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.pack.CustomWidget;
import io.crispyforms.view.ControlView;
import java.time.ZoneId;
import java.util.TreeSet;
import org.springframework.stereotype.Component;

/** Every ZoneId in the application becomes a text box with suggestions. */
@Component
class ZoneWidget implements CustomWidget {

    @Override
    public Class<?> type() {
        return ZoneId.class;
    }

    @Override
    public void write(HtmlWriter out, ControlView control) {
        String list = control.id() + "-zones";
        out.open("input", control.attributes()).attr("list", list);
        out.css("form-control textInput").css("is-invalid", control.invalid());
        out.open("datalist").attr("id", list);
        for (String zone : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
            out.open("option").attr("value", zone).close("option");
        }
        out.close("datalist");
    }
}
