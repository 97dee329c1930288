<styleSheet><numFmts>
<numFmt numFmtId="164" formatCode='[&gt;=100][Red]#,##0.0,"kN";[&lt;0]\-General_)[$kips-409];0\.0%;@" N"'/>
<numFmt numFmtId="165" formatCode='0.0E+00,,"M"'/></numFmts>
<cellXfs><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="9"/></cellXfs>
<dxfs><dxf><numFmt formatCode='0" kips"'/></dxf></dxfs></styleSheet>
