<%@ tag pageEncoding="UTF-8" %>
<%@ taglib prefix="crispy" uri="urn:crispy-forms" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<spring:message code="example.${frame.example().slug()}" var="title"/>
<crispy:page title="${title} · Crispy Forms">
  <jsp:attribute name="head"><jsp:include page="/frame/assets"/></jsp:attribute>
  <jsp:attribute name="header"><jsp:include page="/frame/bar"/></jsp:attribute>
  <jsp:attribute name="footer"><jsp:include page="/frame/examples"/></jsp:attribute>
  <jsp:body>
    <jsp:include page="/frame/intro"/>
    <div class="demo-live light"><jsp:doBody/></div>
    <jsp:include page="/frame/results"/>
  </jsp:body>
</crispy:page>
