<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<%@ taglib prefix="crispy" uri="urn:crispy-forms" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<div id="css"><crispy:bootstrap_css/></div>
<div id="form"><crispy:form model="account"/></div>
<div id="helper"><crispy:form model="account" helper="${wide}" pack="bootstrap5"/></div>
<div id="search"><crispy:form model="account" action="/find" method="get" submit="Find" constraints="true"/></div>
<div id="fields"><crispy:fields model="account"/></div>
<div id="field"><crispy:field model="account" name="email"/></div>
<div id="options"><crispy:field model="account" name="name" label="Who" show-help="false" size="large" addon-before="@"/></div>
<div id="display"><crispy:display model="account" edit="/edit"/></div>
<div id="errors"><crispy:errors model="account"/></div>
<div id="javascript"><crispy:bootstrap_javascript/></div>
<form:form id="enclosed" modelAttribute="account"><crispy:field name="email"/></form:form>
<div id="body"><crispy:form model="account"><p>${note}</p></crispy:form></div>
