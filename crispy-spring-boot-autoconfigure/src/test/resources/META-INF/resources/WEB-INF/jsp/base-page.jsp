<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="crispy" uri="urn:crispy-forms" %>
<crispy:page title="Your basket">
  <jsp:attribute name="footer"><footer>Free delivery</footer></jsp:attribute>
  <jsp:body><section><crispy:form model="basket"/></section></jsp:body>
</crispy:page>
