<Relationships>
<Relationship Id="rId1" Type="t/macrosheet" Target="worksheets/sheet0.xml"/>
<Relationship Id="rId2" Type="t/xlMacrosheet" Target="worksheets/sheet1.xml"/>
<Relationship Id="rId3" Type="t/worksheet" Target="worksheets/sheet2.xml"/>
<Relationship Id="rId4" Type="t/chartsheet" Target="worksheets/sheet3.xml"/>
<Relationship Id="rId5" Type="t/worksheet" Target="worksheets/sheet4.xml"/></Relationships>
