<worksheet><sheetData>
<row><c t="inlineStr"><is><t>id</t></is></c><c t="inlineStr"><is><t>anchor</t></is></c><c t="inlineStr"><is><t>concrete</t></is></c><c t="inlineStr"><is><t>cracked</t></is></c><c t="inlineStr"><is><t>thickness</t></is></c><c t="inlineStr"><is><t>tension</t></is></c><c t="inlineStr"><is><t>shear</t></is></c></row>
<row r="3" hidden="1"><c t="inlineStr"><is><t>A</t></is></c><c t="inlineStr"><is><t>HST M12</t></is></c><c t="inlineStr"><is><t>C30/37</t></is></c><c t="inlineStr"><is><t>yes</t></is></c><c t="inlineStr"><is><t>200</t></is></c><c><f t="array" ref="F3:G4">1</f><v>5</v></c><c s="1"><v>0</v></c></row>
<row><c r="F4" t="s"><v>2</v></c><c><f t="shared" si="0" ref="G4:G5">1</f></c></row>
<row><c r="f5" t="inlineStr"><is><r><t>1</t></r><r><t>&#50;</t></r><rPh><t>x</t></rPh></is></c><c><v><![CDATA[1]]></v></c></row>
</sheetData><mergeCells><mergeCell ref="A3:A5"/></mergeCells>
<x14:conditionalFormatting><x14:cfRule dxfId="0"><xm:f>1</xm:f><numFmt formatCode='[&gt;=9]0.0," kN";0%'/></x14:cfRule><xm:sqref>F3:G9 A1</xm:sqref></x14:conditionalFormatting></worksheet>
