package io.crispyforms.view.control;

import io.crispyforms.view.BoundField;
import io.crispyforms.view.HiddenInput;
import java.util.List;

/** A password, which is never written into a page. */
enum WithheldContent implements ControlContent {
    INSTANCE;

    @Override
    public boolean isWithheld() {
        return true;
    }

    @Override
    public List<HiddenInput> asHidden(BoundField field) {
        return List.of();
    }
}
