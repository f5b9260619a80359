<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>RHD Flow</author>
    <last-modified>2026-12-21T06:57:01.366Z</last-modified>
    <description>A round relativistic jet in the Taub-Mathews gas, with a tracer.</description>
</workflow-metadata>