<office:document-styles>
<number:number-style style:name="P"><number:number number:display-factor="1000"><number:embedded-text> </number:embedded-text></number:number><number:text> kN</number:text></number:number-style>
<number:text-style style:name="N"><number:text-content/><number:text> N</number:text><style:map style:condition="value()&gt;=1000" style:apply-style-name="P"/></number:text-style>
<style:style style:name="Default" style:data-style-name="N"/>
<style:style style:name="c" style:parent-style-name="Default"><style:map style:condition="x" style:apply-style-name="Default"/></style:style></office:document-styles>
