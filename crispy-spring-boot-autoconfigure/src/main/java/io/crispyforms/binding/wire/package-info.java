/**
 * What a page posts. A page may stay open across an upgrade, so a name or marker that was once written is read for ever.
 *
 * <p>A control's name is the form's prefix and the field's path: {@code billing.lines[0].sku}. A row's index only orders
 * the rows. A map's entry is {@code texts[key]}. Beside the controls stand the markers, which are hidden inputs named after a field:
 *
 * <ul>
 *   <li>{@code _news=on}: the page had this checkbox or multiple choice, even if it posts nothing.
 *   <li>{@code _exact:start=<exact>|<shown>}: the whole value behind a control that shows only part of it. For a multiple
 *       choice, the order of the list.
 *   <li>{@code _rows:lines=on}: the page had this list, even if no row is left. After a move, the indexes in order.
 *   <li>{@code _keep:lines[0]}: this row or nested object exists, even if its controls are blank. The value is {@code on},
 *       {@code moved}, {@code key:<key>}, or the row's old and new index, each with a digest of its values.
 *   <li>{@code _seen:lines}: a fingerprint of each row that the page showed, as {@link
 *       io.crispyforms.binding.wire.SeenRows} describes. Without it, {@code _keep:} says where a row came from, and the
 *       posted rows replace the list.
 *   <li>{@code _initial:lines[3].id}: the text that a control in a blank row started with. On a row, it says that a list in a
 *       blank row started with that row.
 *   <li>{@code _other:lines[9].product}: a choice that was typed without JavaScript. It counts as the select's last value.
 *   <li>{@code _search:customer}: a text to search for without JavaScript. The form comes back with the matches.
 *   <li>{@code _remove:lines[0]=on}: the row's "Remove" box is ticked.
 * </ul>
 *
 * <p>Spring's conventions {@code !name} and {@code name[]} are read too.
 */
@Internal
@NullMarked
package io.crispyforms.binding.wire;

import io.crispyforms.Internal;
import org.jspecify.annotations.NullMarked;
