//! What a reader of a design should know.

use crate::source::figures::figure;

keywords! {
    /// Something that a reader of a [`Design`](crate::Design) should know. [`Note::text`] gives a sentence.
    ///
    /// Some are [warnings](Note::is_warning), to be shown beside the verdict.
    ///
    /// ```
    /// use anchors::{catalogue::HSA_M6, *};
    ///
    /// let fastening = Fastening::new(Concrete::uncracked(ConcreteClass::C20_25), Mm(200.0));
    /// let design = fastening.h_ef(Mm(30.0)).tension(Kn(1.0)).design(HSA_M6)?;
    /// assert!(design.passes() && design.warnings().eq([Note::Shallow]));
    /// # Ok::<(), Error>(())
    /// ```
    #[non_exhaustive]
    pub enum Note, "a note" {
        /// No angle was given, so the shear counts as pointing at each edge.
        WorstAngle = "worst-angle",
        /// The angle does not apply, for there is no edge.
        AngleUnused = "angle-unused",
        /// The spacing in x does not apply to one column.
        SpacingXUnused = "spacing-x-unused",
        /// The spacing in y does not apply to one row.
        SpacingYUnused = "spacing-y-unused",
        /// The depth that was given is the anchor's only one.
        OnlyDepth = "only-depth",
        /// The temperature range that was given is the anchor's only one.
        OnlyTemperatureRange = "only-temperature-range",
        /// The temperature range does not apply to a stud anchor.
        TemperatureRangeUnused = "temperature-range-unused",
        /// Dense reinforcement does not apply at this depth.
        DenseReinforcementUnused = "dense-reinforcement-unused",
        /// Filled clearance does not apply to a static design without a long row near an edge.
        FilledClearanceUnused = "filled-clearance-unused",
        /// The lever arm is too short to lower the steel's shear resistance.
        LeverArmUnused = "lever-arm-unused",
        /// The concrete was given as non-cracked, and counts as cracked.
        CountsAsCracked = "counts-as-cracked",
        /// With several edges, each mode is capped at the full method's value.
        CappedAtFull = "capped-at-full",
        /// For this anchor, each mode is capped at the sheet's own formula.
        CappedAtSheet = "capped-at-sheet",
        /// The sheet's formula stands, and the full method gives less in splitting or in bond.
        FullIsLower = "full-is-lower",
        /// The sheet says that pull-out does not govern at this depth.
        NoPullOut = "no-pull-out",
        /// The anchor's data is Hilti's own, with no approval behind it.
        NoApproval = "no-approval",
        /// Splitting governs in cracked concrete, where reinforcement could rule it out.
        SplittingGoverns = "splitting-governs",
        /// Splitting reinforcement changes nothing here.
        SplittingReinforcementUnused = "splitting-reinforcement-unused",
        /// Every edge is so far off that EN 1992-4 needs no check of splitting.
        SplittingWaived = "splitting-waived",
        /// With hole clearance, the guidelines do not cover shear on this group so near an edge.
        GroupAtEdge = "group-at-edge",
        /// The guidelines do not show this layout.
        UnusualLayout = "unusual-layout",
        /// The lever arm was given, and not worked out from a gap.
        LeverArmGiven = "lever-arm-given",
        /// Edge failure under a lever arm is outside the standard.
        LeverArmAtEdge = "lever-arm-at-edge",
        /// The fixture's thickness changes no figure.
        PlateThicknessUnused = "plate-thickness-unused",
        /// The grout is too thin to give a lever arm.
        ThinGrout = "thin-grout",
        /// The fastening fails if the earthquake reverses its loads.
        ReversedFails = "reversed-fails",
        /// No limit on displacement was given in category C2.
        DisplacementUnchecked = "displacement-unchecked",
        /// The limit on displacement cannot be checked outside category C2.
        DisplacementUnused = "displacement-unused",
        /// The limit on displacement is met at the full resistances.
        DisplacementMet = "displacement-met",
        /// The anchor is so shallow that it must not be the only support.
        Shallow = "shallow",
        /// The plate is assumed to be rigid.
        RigidPlate = "rigid-plate",
        /// The stress under the plate is above f_cd.
        HighStress = "high-stress",
        /// Anchors carry compression over a stand-off.
        AnchorsPush = "anchors-push",
        /// The anchor is approved for the other standard.
        OtherStandard = "other-standard",
        /// γ_c does not apply under ETAG 001.
        GammaCUnused = "gamma-c-unused",
        /// The sustained share does not apply.
        SustainedUnused = "sustained-unused",
        /// No sustained share was given, so all of the tension counts as sustained.
        AllSustained = "all-sustained",
        /// Edge reinforcement changes nothing here.
        EdgeReinforcementUnused = "edge-reinforcement-unused",
        /// The resistances rest on the class of the screw, and on its thread engagement.
        ScrewClass = "screw-class",
        /// No limit of the fixture's thickness is known, so the anchor may be too short.
        FixtureUnchecked = "fixture-unchecked",
        /// The lever arm needs more than the longest anchor holds.
        LongLeverArm = "long-lever-arm",
        /// Anchors are closer than the edge formula covers.
        CloseSpacing = "close-spacing",
        /// The design would fail by the standard's own condition for the pry-out of single anchors.
        OpposedShear = "opposed-shear",
        /// The tension is so large that the concrete member's shear must be checked for it.
        MemberShear = "member-shear",
        /// The tension is so large that the concrete member needs hanger bars.
        HangerBars = "hanger-bars",
        /// The approval's steel is stronger than the standards cover.
        StrongSteel = "strong-steel",
        /// The bonded anchor is deeper than the standards cover.
        DeepBond = "deep-bond",
        /// The grout is too thick for the rule on bearing.
        ThickGrout = "thick-grout",
        /// The rule on bearing needs grout that is as strong as the concrete.
        GroutStrength = "grout-strength",
        /// Where, and for which loads, a seismic design holds.
        SeismicBasis = "seismic-basis",
    }
}

impl Note {
    /// Whether the verdict rests on an assumption or on something unchecked. Other notes only inform.
    pub const fn is_warning(self) -> bool {
        matches!(
            self,
            Self::FullIsLower
                | Self::NoApproval
                | Self::GroupAtEdge
                | Self::UnusualLayout
                | Self::LeverArmAtEdge
                | Self::ReversedFails
                | Self::DisplacementUnchecked
                | Self::DisplacementUnused
                | Self::Shallow
                | Self::RigidPlate
                | Self::HighStress
                | Self::AnchorsPush
                | Self::OtherStandard
                | Self::GammaCUnused
                | Self::ScrewClass
                | Self::FixtureUnchecked
                | Self::LongLeverArm
                | Self::CloseSpacing
                | Self::OpposedShear
                | Self::MemberShear
                | Self::HangerBars
                | Self::StrongSteel
                | Self::DeepBond
                | Self::ThickGrout
        )
    }

    /// The note as a sentence.
    pub const fn text(self) -> &'static str {
        match self {
            Self::ScrewClass => "The resistances hold only with the screw that the conditions of use name.",
            Self::FixtureUnchecked => {
                "The anchor's data gives no thickest fixture, so it is not checked that the anchor is long enough."
            }
            Self::LongLeverArm => {
                "The lever arm needs a gap and a fixture that are thicker than the longest anchor holds."
            }
            Self::WorstAngle => "No angle is given, so the shear is taken as pointing straight at each edge.",
            Self::AngleUnused => "The angle does not apply: there is no edge.",
            Self::SpacingXUnused => "The spacing in x does not apply: there is one column.",
            Self::SpacingYUnused => "The spacing in y does not apply: there is one row.",
            Self::OnlyDepth => "The embedment depth changes nothing: the anchor has only this one.",
            Self::OnlyTemperatureRange => "The temperature range changes nothing: the anchor has only this one.",
            Self::TemperatureRangeUnused => "The temperature range does not apply: the anchor is not bonded.",
            Self::DenseReinforcementUnused => {
                concat!("Dense reinforcement does not apply: h_ef is ", figure!(F_RE_ENDS), " mm or more.")
            }
            Self::FilledClearanceUnused => {
                "Filled clearance changes no figure: the design is not seismic, and no row of three or more is near an edge."
            }
            Self::LeverArmUnused => "The lever arm does not apply: the steel shears before it bends.",
            Self::CountsAsCracked => "Non-cracked concrete does not apply: in a seismic design it counts as cracked.",
            Self::CappedAtFull => "With more than one edge, each mode is capped at the full method's value.",
            Self::CappedAtSheet => {
                "Each mode is capped at the sheet's own formula, which is more cautious for this anchor."
            }
            Self::FullIsLower => "The full method gives less than the sheet's formula here, in splitting or in bond.",
            Self::NoPullOut => "The sheet says that pull-out does not govern at this depth.",
            Self::NoApproval => "The sheet gives Hilti's own data, with no European approval.",
            Self::SplittingGoverns => {
                "Splitting governs. In cracked concrete it may be left out only where reinforcement takes the splitting forces and holds cracks to 0.3 mm."
            }
            Self::SplittingReinforcementUnused => {
                "Splitting reinforcement does not apply: it counts only in cracked concrete that could split."
            }
            Self::SplittingWaived => {
                "Splitting need not be checked: every edge is beyond c_cr,sp, or 1.2 times that for a group."
            }
            Self::GroupAtEdge => {
                "Near an edge and with hole clearance, the guidelines cover shear on 1, 2 or 2 x 2 anchors only. No more than two of a row are counted at the edge."
            }
            Self::UnusualLayout => {
                "The guidelines do not show this layout of anchors, so their formulas are taken beyond their scope."
            }
            Self::LeverArmGiven => {
                "The lever arm is taken as given. It must be the gap, plus half the fixture's thickness, plus half the anchor's diameter."
            }
            Self::LeverArmAtEdge => {
                "Edge failure under shear on a lever arm is outside EN 1992-4. It is worked out as if there were no lever arm, which may overrate it."
            }
            Self::PlateThicknessUnused => {
                "The plate thickness changes no figure: it counts only with a stand-off or thick grout."
            }
            Self::ThinGrout => {
                "The grout gives no lever arm: it is no thicker than half the anchor's diameter. It must reach 30 N/mm²."
            }
            Self::ReversedFails => {
                "Earthquake loads reverse, and the fastening fails with its shear or its moments reversed."
            }
            Self::DisplacementUnchecked => "No limit on displacement is given, so none is checked.",
            Self::DisplacementUnused => {
                "The limit on displacement is not checked: it applies only in seismic category C2."
            }
            Self::DisplacementMet => {
                "The limit on displacement changes no figure: the anchor moves less at its full resistance."
            }
            Self::Shallow => {
                "Below h_ef = 40 mm an anchor is only for statically indeterminate parts, where others take over if one fails."
            }
            Self::RigidPlate => {
                "The plate is assumed to be rigid, which is not checked. A plate that bends loads its anchors more."
            }
            Self::HighStress => {
                "The stress under the plate is above f_cd. It counts on a partially loaded area, so the member needs reinforcement against bursting: EN 1992-1-1, 6.7."
            }
            Self::AnchorsPush => {
                "Anchors carry compression over the stand-off. They are checked for steel, buckling and pull-out or bond, by rules that the standards do not give. Punching through the member is not checked."
            }
            Self::OtherStandard => {
                "The anchor is approved for the other standard, and no public rule converts its data. As a judgement, each mode takes the lower of ETAG 001 and EN 1992-4."
            }
            Self::GammaCUnused => "The given γ_c is not used: it applies only under EN 1992-4, and ETAG 001 takes 1.5.",
            Self::SustainedUnused => {
                "The sustained share does not apply: it counts only for a bonded anchor under EN 1992-4."
            }
            Self::AllSustained => "No sustained share is given, so all of the tension is taken as sustained.",
            Self::EdgeReinforcementUnused => {
                "Edge reinforcement does not apply: it counts only at an edge of cracked concrete under EN 1992-4."
            }
            Self::CloseSpacing => {
                "Anchors near an edge are closer than 4 d. The formula for edge failure does not cover that, and may overrate them."
            }
            Self::OpposedShear => {
                "The anchors' shears have opposing components. The standard then asks for pry-out of the worst single anchor, and the design would fail that check. It passes as a group, which is how PROFIS checks it."
            }
            Self::MemberShear => {
                "The anchors pull with 30 kN or more, unfactored, and end short of 0.8 h. Check the concrete member's shear for that load: CEN/TS 1992-4-1, A.2."
            }
            Self::HangerBars => {
                "The anchors pull with more than 60 kN, unfactored, and end short of 0.8 h. Hanger bars are required to take that load to the member's far side: CEN/TS 1992-4-1, A.2."
            }
            Self::StrongSteel => {
                "The approval's N_Rk,s / A_s is above 1000 N/mm². The standards cover steel with f_uk up to that."
            }
            Self::DeepBond => "The anchor is deeper than 20 d. The standards cover bonded anchors up to that depth.",
            Self::ThickGrout => {
                "The grout is thicker than a fifth of the plate's width. The limit on bearing does not cover that: EN 1993-1-8, 6.2.5."
            }
            Self::GroutStrength => {
                "Over grout the limit on bearing is 2/3 of the concrete's. The grout should be at least as strong as the concrete."
            }
            Self::SeismicBasis => {
                "The seismic design holds only outside plastic hinges, and for loads from an elastic analysis or from capacity design."
            }
        }
    }
}
