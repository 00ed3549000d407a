<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<%@ taglib prefix="crispy" uri="urn:crispy-forms" %>
<crispy:form model="form" helper="${helper}"/>
<p id="after">${help}</p>
