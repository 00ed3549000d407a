@import io.crispyforms.jte.Crispy
@param Object wide
@param String note
<div id="css">${Crispy.bootstrapCss()}</div>
<div id="form">${Crispy.form("account")}</div>
<div id="helper">${Crispy.form("account").with("helper", wide).with("pack", "bootstrap5")}</div>
<div id="search">${Crispy.form("account").with("action", "/find").with("method", "get").with("submit", "Find")}</div>
<div id="fields">${Crispy.fields("account")}</div>
<div id="field">${Crispy.field("account", "email")}</div>
<div id="options">${Crispy.field("account", "name").with("label", "Who").with("show-help", false).with("size", "large").with("addon-before", "@")}</div>
<div id="display">${Crispy.display("account").with("edit", "/edit")}</div>
<div id="errors">${Crispy.errors("account")}</div>
<div id="javascript">${Crispy.bootstrapJavascript()}</div>
<form id="enclosed">${Crispy.field("account", "email")}</form>
<div id="body">${Crispy.form("account").body(@`<p>${note}</p>`)}</div>
