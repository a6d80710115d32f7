# Priors of members of buildings, from Abu-Khajil's thesis on reliability-based load testing (sections 3.5, 4 and 6)
# and from Aguilar et al. 2024 (section 8.2).
name: Members of buildings
sections:
  # A nominal strength with its statistics, against the loads of an office floor.
  - name: sound beam
    unit: kNm
    model: &office {loadStatistics: cast-in-place, deadLoad: 41.12, liveLoad: 44.16}
    prior: {preset: nowak-2012/beam-flexure, nominal: 141}
  - {name: weak beam, unit: kNm, model: *office, prior: {nominal: 107.167, bias: 1.145, cov: 0.068}}

  # Designed exactly to the code, for three shares of dead load.
  - {name: dead 0 %, unit: kNm, model: {loadStatistics: cast-in-place, deadLoad: 0, liveLoad: 100},
     prior: &designed {preset: nowak-szerszen/beam-flexure, nominal: as-designed}}
  - {name: dead 65 %, unit: kNm, model: {loadStatistics: cast-in-place, deadLoad: 65, liveLoad: 35}, prior: *designed}
  - {name: dead 88 %, unit: kNm, model: {loadStatistics: cast-in-place, deadLoad: 88, liveLoad: 12}, prior: *designed}

  # Simulated from the drawings, with more and more measured on site.
  - name: beam
    unit: kNm
    prior:
      preset: abu-khajil/beam-flexure
      section: &beam {width: 275 mm, effectiveDepth: 440 mm, steelArea: 726 mm2,
                      concreteStrength: 30 MPa, yieldStrength: 400 MPa}
  - {name: beam with steel measured, unit: kNm,
     prior: {preset: abu-khajil/beam-flexure, section: *beam, measured: {yieldStrength: 452 MPa}}}
  - {name: beam with depth measured, unit: kNm,
     prior: {preset: abu-khajil/beam-flexure, section: *beam, measured: {effectiveDepth: 392 mm}}}
  - {name: beam with all measured, unit: kNm,
     prior: {preset: abu-khajil/beam-flexure, section: *beam,
             measured: {concreteStrength: 36.57 MPa, yieldStrength: 452 MPa, effectiveDepth: 436 mm}}}
  - name: slab
    unit: kNm
    prior:
      preset: abu-khajil/slab-flexure
      section: &slab {width: 1000 mm, effectiveDepth: 124 mm, steelArea: 372 mm2,
                      concreteStrength: 30 MPa, yieldStrength: 400 MPa}
  - {name: slab with depth measured, unit: kNm,
     prior: {preset: abu-khajil/slab-flexure, section: *slab, measured: {effectiveDepth: 114 mm}}}
  - name: beam with strength in place
    unit: kip-ft
    prior:
      preset: aguilar/beam-flexure
      section: {width: 10 in, effectiveDepth: 20 in, steelArea: 1.2 in2, concreteStrength: 4 ksi, yieldStrength: 60 ksi}
