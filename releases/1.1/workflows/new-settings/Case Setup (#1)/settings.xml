<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="case" type="xstring" value="every"/>
        <entry key="nx" type="xstring" value="12"/>
        <entry key="ny" type="xstring" value="4"/>
        <entry key="t_end" type="xstring" value="0.04"/>
        <entry key="output_times" type="xstring" value="0.02"/>
        <entry key="eos" type="xstring" value="ryu-chattopadhyay"/>
        <entry key="geometry" type="xstring" value="cylindrical"/>
        <entry key="rho" type="xstring" value="1 + 0.1*cos(pi*x)"/>
        <entry key="u" type="xstring" value="0"/>
        <entry key="p" type="xstring" value="1"/>
        <entry key="boundary" type="xstring" value="diode"/>
        <entry key="tracers" type="xstring" value="core = x &lt; 0.5; half = 0.5"/>
        <entry key="source_mass" type="xstring" value="0.01"/>
        <entry key="source_momentum_x" type="xstring" value="0.01*x"/>
        <entry key="source_momentum_y" type="xstring" value="0.02"/>
        <entry key="source_energy" type="xstring" value="0.1*p"/>
        <entry key="levels" type="xstring" value="1"/>
        <entry key="refine_where" type="xstring" value="x &lt; 0.1"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.rhdflow.knime.casesetup.CaseSetupNodeFactory"/>
    <entry key="node-name" type="xstring" value="Case Setup"/>
    <entry key="node-bundle-name" type="xstring" value="RHD Flow nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.rhdflow.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="RHD Flow"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Parameters"/>
        <config key="Cases"/>
        <config key="Initial field"/>
    </config>
    <entry key="name" type="xstring" value="Case Setup"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
