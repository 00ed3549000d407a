package io.crispyforms.script;

import io.crispyforms.support.Chromium;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Short ways to say what a visitor does and sees. */
final class Browser {

    static final By SUBMIT = By.cssSelector("[type=submit]");

    private Browser() {}

    static WebElement find(String selector) {
        return Chromium.driver().findElement(By.cssSelector(selector));
    }

    static WebElement control(String name) {
        return find("[name='" + name + "']:not([type=hidden])");
    }

    static void click(String selector) {
        WebElement target = find(selector);
        run("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", target);
        target.click();
    }

    /** Replaces a control's text. */
    static void type(String name, String text) {
        control(name).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, text);
    }

    /** Sends keys to whatever has the focus. */
    static void press(CharSequence... keys) {
        new Actions(Chromium.driver()).sendKeys(keys).perform();
    }

    static Object run(String script, Object... arguments) {
        return Chromium.driver().executeScript(script, arguments);
    }

    /** One property of each element that the selector finds. */
    @SuppressWarnings("unchecked")
    static List<String> each(String selector, String property) {
        return (List<String>) run(
                "return [...document.querySelectorAll(arguments[0])].map(e => String(e[arguments[1]]).trim())",
                selector,
                property);
    }

    /** The name of the control that has the focus, or else its label or text. */
    static String focused() {
        return (String) run("const e = document.activeElement; return e.name || e.ariaLabel || e.innerText.trim()");
    }

    static void await(String selector) {
        Chromium.await(() -> !each(selector, "id").isEmpty());
    }

    /** Notes the crispy events that reach the document, for {@link #events}. */
    static void listen(String... names) {
        run("""
                window.events = [];
                arguments[0].forEach(name => document.addEventListener('crispy:' + name,
                    event => events.push([name, event.detail.row?.dataset.crispyRow].join(' ').trim())));""", List.of(names));
    }

    @SuppressWarnings("unchecked")
    static List<String> events() {
        return (List<String>) run("return events");
    }
}
