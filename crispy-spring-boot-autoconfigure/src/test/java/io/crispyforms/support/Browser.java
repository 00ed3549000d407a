package io.crispyforms.support;

import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Short ways to say what a visitor does and sees. */
public final class Browser {

    public static final By SUBMIT = By.cssSelector("[type=submit]");

    private Browser() {}

    public static WebElement find(String selector) {
        return Headless.driver().findElement(By.cssSelector(selector));
    }

    public static WebElement control(String name) {
        return find("[name='" + name + "']:not([type=hidden])");
    }

    public static void click(String selector) {
        WebElement target = find(selector);
        run("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", target);
        target.click();
    }

    /** Replaces a control's text. */
    public static void type(String name, String text) {
        WebElement control = control(name);
        control.sendKeys(Keys.chord(Keys.CONTROL, "a")); // Firefox holds the key down to the end of the call.
        control.sendKeys(Keys.BACK_SPACE, text);
    }

    /** Sends keys to whatever has the focus. */
    public static void press(CharSequence... keys) {
        new Actions(Headless.driver()).sendKeys(keys).perform();
    }

    public static Object run(String script, Object... arguments) {
        return Headless.driver().executeScript(script, arguments);
    }

    /** One property of each element that the selector finds. */
    @SuppressWarnings("unchecked")
    public static List<String> each(String selector, String property) {
        return (List<String>) run(
                "return [...document.querySelectorAll(arguments[0])].map(e => String(e[arguments[1]]).trim())",
                selector,
                property);
    }

    /** The name of the control that has the focus, or else its label or text. */
    public static String focused() {
        return (String) run("const e = document.activeElement; return e.name || e.ariaLabel || e.innerText.trim()");
    }

    public static void await(String selector) {
        Headless.await(() -> !each(selector, "id").isEmpty());
    }

    /** Notes the crispy events that reach the document, for {@link #events}. */
    public static void listen(String... names) {
        run("""
                window.events = [];
                arguments[0].forEach(name => document.addEventListener('crispy:' + name,
                    event => events.push([name, event.detail.row?.dataset.crispyRow].join(' ').trim())));""", List.of(names));
    }

    @SuppressWarnings("unchecked")
    public static List<String> events() {
        return (List<String>) run("return events");
    }

    public static boolean isShown(String name) {
        return (Boolean) run("return document.getElementsByName(arguments[0])[0]?.checkVisibility() ?? false", name);
    }

    /** Does something in a live form, and waits until the answer to it is in the page. */
    public static void checked(Runnable action) {
        // Moving to a field starts a check of the one that was left. Only the answer to the last check counts.
        run("""
                if (window.checked === undefined) {
                  const send = window.fetch;
                  window.fetch = (url, options) => {
                    if (String(options?.headers?.['Crispy-Live']).includes('ask=check')) window.checked = false;
                    return send(url, options);
                  };
                  document.addEventListener('crispy:checked', () => { window.checked = true; });
                }
                window.checked = false;""");
        action.run();
        Headless.await(() -> (Boolean) run("return window.checked"));
    }

    public static void choose(String name, String value) {
        click("select[name='" + name + "'] [value='" + value + "']");
    }
}
