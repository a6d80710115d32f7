# A floor beam of 8 m under a line load, so M = 8 × the load: Abu-Khajil's thesis on reliability-based load
# testing, chapter 6. The beam appears five times, each under another assumption.
name: Floor beam
target: {beta: 3.5}          # for the 50 years of the live load
risk: {minBeta: 1.5}
load: {unit: kN/m}
sections:
  - name: as drawn
    unit: kNm
    effectPerLoad: 8
    model: &office {loadStatistics: cast-in-place, deadLoad: 28.2, superimposedLoad: 12.88, liveLoad: 44.16}
    prior: {preset: nowak-2012/beam-flexure, nominal: as-designed}
  - name: raised live factor
    unit: kNm
    effectPerLoad: 8
    model: *office
    prior: {nominal: 107.17, bias: 1.145, cov: 0.068}
  - name: corroded
    unit: kNm
    effectPerLoad: 8
    model: *office
    prior: {preset: nowak-2012/beam-flexure, nominal: as-designed, deterioration: 15 %}
  - name: new use
    unit: kNm
    effectPerLoad: 8
    model: {loadStatistics: cast-in-place, deadLoad: 28.2, superimposedLoad: 12.88, liveLoad: 44.16,
            changeOfUse: 30 %}
    prior: {preset: nowak-2012/beam-flexure, nominal: as-designed}
  - name: as in the thesis's graphs
    unit: kNm
    effectPerLoad: 8
    model: {loadStatistics: cast-in-place, deadLoad: 20.47, superimposedLoad: 20.47, liveLoad: 44.35}
    prior: {preset: nowak-2012/beam-flexure, nominal: as-designed}
codes:
  raised live factor: {liveFactorChange: 5 %}
