<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven 3.8 cannot read the annotations of classes compiled for Java 17, and would ignore them without a word. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.eventspy.EventSpy</role>
      <role-hint>gyre</role-hint>
      <implementation>dev.gyre.maven.entry.SpyEntry</implementation>
    </component>
    <component>
      <role>org.apache.maven.classrealm.ClassRealmManagerDelegate</role>
      <role-hint>gyre</role-hint>
      <implementation>dev.gyre.maven.entry.RealmEntry</implementation>
    </component>
    <component>
      <role>org.apache.maven.execution.MojoExecutionListener</role>
      <role-hint>gyre</role-hint>
      <implementation>dev.gyre.maven.entry.MojoEntry</implementation>
      <requirements>
        <requirement>
          <role>org.apache.maven.eventspy.EventSpy</role>
          <role-hint>gyre</role-hint>
          <field-name>spy</field-name>
        </requirement>
      </requirements>
    </component>
  </components>
</component-set>
