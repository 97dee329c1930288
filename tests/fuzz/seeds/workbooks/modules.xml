<workbook><sheets><sheet name="Module1" state="veryHidden" r:id=""/><sheet name="Anchors" r:id="rId3"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>
