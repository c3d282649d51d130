<project name="shop" default="all">
  <target name="init"><echo>café</echo></target>
  <target name="compile" depends="init">
    <exec executable="seq"><arg value="60"/></exec>
    <antcall target="wait"/>
    <echo level="error">a warning</echo>
    <fail if="broken">broken on purpose</fail>
  </target>
  <target name="wait">
    <waitfor checkevery="20"><available file="go"/></waitfor>
  </target>
  <target name="skipped" if="never"/>
  <target name="all" depends="compile,skipped"/>
  <target name="ask"><input message="Your name?" addproperty="name"/><echo>Hello, ${name}</echo></target>
</project>
