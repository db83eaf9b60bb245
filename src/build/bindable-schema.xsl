<?xml version="1.0" encoding="UTF-8"?>
<!--
  Turns a schema of xsd/ into the one that xjc compiles. Three things change:
  - every value becomes text, because JAXB drops or wraps a value that does not fit its Java type;
  - extension elements become properties of the type that hosts them, so no JAXBElement appears;
  - wildcards go, because unknown content rides on the common superclass instead.
  Only what we supply empty is required, which is how BoundType knows it.
-->
<xsl:stylesheet version="1.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:hint="urn:x-mcptt-xml:hint"
    xmlns:jaxb="https://jakarta.ee/xml/ns/jaxb"
    exclude-result-prefixes="hint">
  <xsl:output indent="yes"/>
  <xsl:variable name="schemas" select="/xs:schema | document(/xs:schema/xs:import/@schemaLocation)/xs:schema | $guest"/>
  <xsl:variable name="guestFile" select="/xs:schema/@hint:guest"/>
  <xsl:variable name="guest" select="document($guestFile)/xs:schema"/>
  <xsl:variable name="names" select="document('property-names.xml')/names/name"/>
  <xsl:variable name="rootType" select="substring-after(/xs:schema/xs:element[@hint:root]/@type, ':')"/>

  <xsl:template match="xs:schema">
    <xsl:copy>
      <xsl:copy-of select="@targetNamespace | @elementFormDefault"/>
      <xsl:attribute name="jaxb:version">3.0</xsl:attribute>
      <xs:annotation><xs:appinfo>
        <jaxb:schemaBindings><jaxb:package name="dev.mcptt.xml.bind.{@hint:package}"/></jaxb:schemaBindings>
      </xs:appinfo></xs:annotation>
      <xsl:for-each select="xs:import">
        <xs:import namespace="{@namespace}" schemaLocation="{@schemaLocation}"/>
      </xsl:for-each>
      <xsl:for-each select="$guest"><xs:import namespace="{@targetNamespace}" schemaLocation="{$guestFile}"/></xsl:for-each>
      <xsl:for-each select="xs:element[@hint:root]">
        <xs:element name="{@name}">
          <xs:annotation><xs:appinfo><jaxb:class name="{$rootType}"/></xs:appinfo></xs:annotation>
          <xs:complexType><xsl:apply-templates select="../xs:complexType[@name = $rootType]" mode="content"/></xs:complexType>
        </xs:element>
      </xsl:for-each>
      <xsl:for-each select="xs:element[@name = 'anyExt']">
        <xs:element name="anyExt" type="{../@hint:prefix}:AnyExt"/>
        <xs:complexType name="AnyExt">
          <xs:sequence><xsl:apply-templates select="../xs:element[@hint:in = 'anyExt']"/></xs:sequence>
        </xs:complexType>
      </xsl:for-each>
      <!-- An element with its type inside it is for validators alone. -->
      <xsl:for-each select="xs:element[@type and not(@hint:root or @hint:in or @name = 'anyExt')]">
        <xs:element name="{@name}"><xsl:call-template name="type"/></xs:element>
      </xsl:for-each>
      <xsl:for-each select="xs:attribute"><xs:attribute name="{@name}" type="xs:string"/></xsl:for-each>
      <xsl:for-each select="xs:complexType[@name != $rootType and @name != 'anyExtType' and not(@name = ../*/@hint:boundAs)]">
      <xs:complexType name="{@hint:boundAs | @name[not(../@hint:boundAs)]}"><xsl:apply-templates select="." mode="content"/></xs:complexType>
      </xsl:for-each>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="xs:complexType[xs:simpleContent]" mode="content">
    <xs:simpleContent>
      <xs:extension base="xs:string"><xsl:apply-templates select="xs:simpleContent/xs:extension/*"/></xs:extension>
    </xs:simpleContent>
  </xsl:template>

  <xsl:template match="xs:complexType" mode="content">
    <xs:sequence><xsl:apply-templates select="xs:sequence/*"/></xs:sequence>
    <xsl:apply-templates select="xs:attribute | xs:anyAttribute"/>
  </xsl:template>

  <xsl:template match="xs:annotation"/>

  <xsl:template match="xs:choice"><xsl:apply-templates select="*"/></xsl:template>

  <xsl:template match="xs:choice[@hint:ordered] | xs:sequence[@hint:ordered]">
    <xs:choice minOccurs="0" maxOccurs="unbounded">
      <xs:annotation><xs:appinfo><jaxb:property name="{@hint:ordered}"/></xs:appinfo></xs:annotation>
      <xsl:for-each select="xs:element"><xs:element name="{@name}" type="{@type}"/></xsl:for-each>
    </xs:choice>
  </xsl:template>

  <xsl:template match="xs:element[@name = 'anyExt']">
    <xsl:variable name="host" select="concat(' ', ancestor::xs:complexType/@name, ' ')"/>
    <xs:element name="anyExt" minOccurs="0">
      <xs:complexType>
        <xs:annotation><xs:appinfo><jaxb:class name="AnyExt"/></xs:appinfo></xs:annotation>
        <xs:sequence>
          <xsl:apply-templates select="/xs:schema/xs:element[contains(concat(' ', @hint:in, ' '), $host)]"/>
        </xs:sequence>
      </xs:complexType>
    </xs:element>
  </xsl:template>

  <xsl:template match="xs:element[@ref]"><xs:element ref="{@ref}" minOccurs="0"/></xsl:template>

  <xsl:template match="xs:element">
    <xs:element name="{@name}" minOccurs="{number(@hint:supplied = 'empty')}">
      <xsl:call-template name="type"/>
      <xsl:call-template name="property">
        <xsl:with-param name="many" select="@hint:repeats or ((@maxOccurs or parent::xs:choice/@maxOccurs) and not(@hint:single or ../@hint:single))"/>
      </xsl:call-template>
    </xs:element>
  </xsl:template>

  <xsl:template match="xs:attribute[@ref]"><xs:attribute ref="{@ref}"/></xsl:template>

  <xsl:template match="xs:attribute">
    <xs:attribute name="{@name}" type="xs:string">
      <xsl:if test="@hint:supplied = 'empty'"><xsl:attribute name="use">required</xsl:attribute></xsl:if>
      <xsl:call-template name="property"/>
    </xs:attribute>
  </xsl:template>

  <xsl:template match="xs:any | xs:anyAttribute" name="held">
    <xsl:param name="list" select="normalize-space(@hint:holds)"/>
    <xsl:if test="$list">
      <xsl:variable name="ref" select="substring-before(concat($list, ' '), ' ')"/>
      <xsl:if test="self::xs:anyAttribute"><xs:attribute ref="{$ref}"/></xsl:if>
      <xsl:for-each select="$schemas[@hint:prefix = substring-before($ref, ':')]/xs:element[@name = substring-after($ref, ':')]">
        <xs:element ref="{$ref}" minOccurs="0">
          <xsl:call-template name="property">
            <xsl:with-param name="many" select="boolean(@hint:repeats)"/>
            <xsl:with-param name="ref" select="$ref"/>
          </xsl:call-template>
        </xs:element>
      </xsl:for-each>
      <xsl:call-template name="held"><xsl:with-param name="list" select="substring-after($list, ' ')"/></xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template name="type">
    <xsl:variable name="type" select="@type"/>
    <xsl:variable name="complex" select="$schemas[@hint:prefix = substring-before($type, ':')]/xs:complexType[@name = substring-after($type, ':')]"/>
    <xsl:attribute name="type">
      <xsl:choose>
        <xsl:when test="$complex/@hint:boundAs"><xsl:value-of select="concat(substring-before($type, ':'), ':', $complex/@hint:boundAs)"/></xsl:when>
        <xsl:when test="$complex"><xsl:value-of select="$type"/></xsl:when>
        <xsl:otherwise>xs:string</xsl:otherwise>
      </xsl:choose>
    </xsl:attribute>
  </xsl:template>

  <xsl:template name="property">
    <xsl:param name="many" select="false()"/>
    <xsl:param name="ref" select="''"/>
    <xsl:variable name="given" select="$names[@of = current()/@name or @of = $ref]"/>
    <xsl:if test="$many"><xsl:attribute name="maxOccurs">unbounded</xsl:attribute></xsl:if>
    <xsl:variable name="name">
      <xsl:choose>
        <xsl:when test="$many and $given/@many"><xsl:value-of select="$given/@many"/></xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="$given/@one | @name[not($given/@one)]"/>
          <xsl:if test="$many">s</xsl:if>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xs:annotation><xs:appinfo><jaxb:property name="{$name}"/></xs:appinfo></xs:annotation>
  </xsl:template>
</xsl:stylesheet>
