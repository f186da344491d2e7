Feature: A slab form as continuous beams

  # The dead load is 105 psf and the live load 50 psf, so a joist carries 140 and 66.67 plf on spans of 5 ft.
  # Figures with no formula beside them come from the influence lines of tests/spec/influence.py.
  Background:
    Given the job "../../examples/handbook-slab.toml"
    And design.analysis is "continuous"

  Scenario: Live load is patterned, and both parts are carried down
    # R = (1.1 x 140 + 1.2 x 66.67) x 5, of which 400 lb is live. M = (140 / 10 + 7 x 66.67 / 60) x 5^2.
    Then joists.reaction is 1170 lb
    And joists.moment is 544.4 lb*ft
    And stringers.moment is 2394 lb*ft
    And stringers.shear_force is 2721 lb
    And the check stringers.deflection has a demand of 0.1122 in within 0.2%
    And shores.load is 4992 lb
    And lacing.force is 599.1 lb
    And the check shores.bearing has a demand of 407.5 psi
    And the check shores.short_load is not applicable
    And the verdict is fail

  Scenario: The shortfall from the minimum load is live
    # A 3 in. slab has 42.5 psf of dead load, and 57.5 psf makes up the 100: R = (1.1 x 42.5 + 1.2 x 57.5) x 4/3 x 5.
    Given form.thickness is "3 in"
    Then joists.reaction is 771.7 lb

  Scenario: The reduction of live load does not grow with continuity
    Given stringers.spacing is "12 ft"
    And shores.spacing is "12 ft"
    Then shores.load is 28684 lb
    And shores.live_reduction is 0 %
    # 0.08 x (225 - 150)
    Given shores.spacing is "225 in"
    Then shores.live_reduction is 6 %

  Scenario: A shore load that is less than the reaction of the stringers is not passed
    # Only the stray wales.positions makes this slab continuous, so the reduction reads the area that continuity enlarged.
    Given design.analysis is not given
    And wales.positions is "8, 30 in"
    And stringers.spacing is "12 ft"
    And shores.spacing is "12 ft"
    Then the check shores.short_load is undetermined

  Scenario: Deflection under dead load alone
    # Three spans sag 0.006884 w L^4 / EI, with EI = 29,116,000 lb in^2.
    Given design.deflection_without_live_load is "yes"
    Then the check joists.deflection has a demand of 0.03575 in
    And the check stringers.deflection has a demand of 0.0646 in

  Scenario: An overhang under dead load alone
    # w a (3a^3 + 4a^2 L - L^3) / 24EI, with w = 11.67 lb/in., a = 40 in. and L = 60 in.
    Given design.deflection_without_live_load is "yes"
    And joists.spans is "1"
    And joists.overhang is "40 in"
    Then the check joists.overhang_deflection has a demand of 0.2404 in

  Scenario: Joists over the shores and at the third points
    Given joists.spacing is "20 in"
    And joists.first is "0 in"
    Then stringers.moment is 2061 lb*ft
    And shores.load is 4911 lb
    Given design.deflection_without_live_load is "yes"
    Then the check stringers.deflection has a demand of 0.0585 in

  Scenario: Camber offsets the dead load's deflection
    # 5 w L^4 / 384 EI = 0.06762 in.
    Given joists.spans is "1"
    And joists.camber is "0.05 in"
    Then the check joists.deflection has a demand of 0.01762 in
    And the check joists.camber_amount passes

  Scenario: One camber cannot suit unequal spans
    Given form.width is "12 ft"
    And stringers.spacing is not given
    And stringers.positions is "0, 60, 84, 144 in"
    And joists.spans is "1"
    And joists.camber is "0.05 in"
    Then the check joists.uneven_camber is undetermined
    Given stringers.positions is "0, 48, 96, 144 in"
    Then the check joists.uneven_camber is not applicable

  Scenario: A deep joist has the effective length for any loading
    # 96 / 5.5 is over 14.3, so it is 1.84 x 96 in.
    Given joists.lateral_restraint is not given
    And stringers.spacing is "8 ft"
    Then joists.effective_beam_length is 176.6 in

  Scenario: Stringers are placed across the width
    Given form.width is "12 ft"
    And stringers.spacing is not given
    And stringers.positions is "6, 48, 96, 138 in"
    Then joists.moment is 301.7 lb*ft within 0.1%
    And joists.reaction is 873.1 lb
    And the check joists.deflection has a demand of 0.0128 in
    And the check joists.deflection has a capacity of 0.1167 in
    And joists.tributary_area is 4.667 ft^2
    And stringers.tributary_area is 17.5 ft^2
    And the check form.uplift_method is needs_attestation

  Scenario: Stringers that run along the width
    Given stringers.direction is "along the width"
    And shores.spacing is not given
    And shores.positions is "1, 20, 50 ft"
    And stringers.spacing is not given
    And stringers.positions is "1, 20, 50 ft"
    Then the check shores.off_form is undetermined
    And shores.extent is 40 ft
    And the check stringers.off_form is not applicable

  Scenario: A mudsill bears only as far as the nearest shore
    Given form.length is "10 ft"
    And shores.spacing is not given
    And shores.positions is "0, 52, 68, 120 in"
    Then mudsill.effective_length is 16 in

  Scenario: The floors below take the continuous load
    # The schedule puts 260 psf on the shores and 160 psf on the reshores. Under 155 psf, a shore on a 4 ft grid takes
    # 3206 lb, which is the load of 20.68 square feet.
    Given the facts:
      | stringers.spacing       | 4 ft |
      | shores.spacing          | 4 ft |
      | reshores.size           | 4x4  |
      | reshores.spacing        | 4 ft |
      | reshores.row_spacing    | 4 ft |
      | shoring.floors          | 8    |
      | shoring.shored_levels   | 2    |
      | shoring.reshored_levels | 2    |
    Then shores.load is 5377 lb
    And reshores.load is 3309 lb

  Scenario: A reshore takes no less than its own area
    # Each of two stringers takes half of a 4 ft strip, so a shore takes less than a bay. 160 x 16 = 2560 lb.
    Given the facts:
      | form.width              | 4 ft             |
      | stringers.direction     | along the length |
      | stringers.positions     | 0 ft, 4 ft       |
      | stringers.spacing       | 4 ft             |
      | joists.spans            | 1                |
      | shores.spacing          | 4 ft             |
      | reshores.size           | 4x4              |
      | reshores.spacing        | 4 ft             |
      | reshores.row_spacing    | 4 ft             |
      | shoring.floors          | 8                |
      | shoring.shored_levels   | 2                |
      | shoring.reshored_levels | 2                |
    Then shores.concentration is 1
    And reshores.load is 2560 lb
