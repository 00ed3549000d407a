<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="crispy" uri="urn:crispy-forms" %>
<%@ taglib prefix="demo" tagdir="/WEB-INF/tags" %>
<demo:example>
  <crispy:form model="signup"/>
</demo:example>
