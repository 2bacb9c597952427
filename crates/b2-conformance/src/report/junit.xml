<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="b2-conformance" tests="{{ counts.tests }}" failures="{{ counts.failures }}" errors="{{ counts.errors }}" time="{{ seconds }}">
{%- for suite in suites %}
  <testsuite name="{{ suite.name }}" tests="{{ suite.counts.tests }}" failures="{{ suite.counts.failures }}" errors="{{ suite.counts.errors }}" skipped="{{ suite.counts.skipped }}">
  {%- for case in suite.cases %}
    <testcase classname="{{ suite.name }}" name="{{ case.label }}" time="{{ case.seconds }}">
    {%- set details %}
      {%- for finding in case.findings -%}
{{ finding.level }} {{ finding.rule }}: {{ finding.message }}
at {{ finding.source }}
{{ (finding.diff + finding.exchange) | join("\n") }}
{% endfor %}
      {%- if case.exchange %}{{ case.exchange | join("\n") }}
{% endif -%}
rerun: {{ case.rerun }}
    {%- endset %}
    {%- if case.outcome == "failed" %}
      <failure type="{{ case.findings[0].rule }}" message="{{ case.findings[0].message }}">{{ details }}</failure>
    {%- elif case.outcome == "blocked" %}
      <error type="blocked" message="{{ case.reason }}">{{ details }}</error>
    {%- elif case.outcome == "skipped" %}
      <skipped message="{{ case.reason }}"/>
    {%- elif case.outcome == "known" %}
      <skipped message="known failure"/>
    {%- elif case.outcome == "warned" %}
      <system-out>{{ details }}</system-out>
    {%- endif %}
    </testcase>
  {%- endfor %}
  </testsuite>
{%- endfor %}
{%- set lists = {"note": notes, "doubt": run.doubts, "left behind": run.leftBehind} %}
{%- if run.faults or notes or run.leftBehind %}
  <testsuite name="summary" tests="0" failures="0" errors="0" skipped="0">
    <properties>
    {%- for fault in run.faults %}
      <property name="fault {{ loop.index }}" value="{{ fault.level }}{{ " " ~ fault.rule if fault.rule }}, cases: {{ fault.cases }}. {{ fault.summary }}{{ ". Also breaks " ~ fault.alsoBreaks | join(", ") if fault.alsoBreaks }}"/>
    {%- endfor %}
    {%- if run.suggestedFlags %}
      <property name="suggested flags" value="{{ run.suggestedFlags }}"/>
    {%- endif %}
    {%- for name, lines in lists | items %}{% for line in lines %}
      <property name="{{ name }} {{ loop.index }}" value="{{ line }}"/>
    {%- endfor %}{% endfor %}
    </properties>
  </testsuite>
{%- endif %}
{%- if problems %}
  <testsuite name="run" tests="{{ problems | length }}" failures="{{ problems | length }}" errors="0" skipped="0">
  {%- for problem in problems %}
    <testcase classname="run" name="{{ problem }}"><failure message="{{ problem }}"/></testcase>
  {%- endfor %}
  </testsuite>
{%- endif %}
</testsuites>
