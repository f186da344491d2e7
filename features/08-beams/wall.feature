Feature: The handbook's wall form (7.8)

  Background:
    Given the job "../../examples/handbook-wall.toml"

  Scenario: Allowable stresses
    Then sheathing.allowable_bending is 1931 psi
    And sheathing.allowable_shear_stress is 71.25 psi
    And studs.allowable_bending is 1594 psi
    And studs.allowable_shear_stress is 212 psi
    And studs.adjusted_modulus is 1440000 psi

  Scenario: Sheathing
    Then the check sheathing.bending has a demand of 72.00 lb*ft
    And the check sheathing.bending has a capacity of 73.23 lb*ft
    And the check sheathing.shear has a demand of 387.0 lb
    And the check sheathing.shear has a capacity of 512.1 lb
    And the check sheathing.bearing has a demand of 40.00 psi
    And the check sheathing.bearing has a capacity of 210.0 psi
    And the check sheathing.deflection has a demand of 0.02875 in
    And the check sheathing.deflection has a capacity of 0.05000 in

  Scenario: Studs
    Then the check studs.bending has a demand of 392.0 lb*ft
    And the check studs.bending has a capacity of 406.7 lb*ft
    And the check studs.shear has a demand of 708.0 lb
    And the check studs.shear has a capacity of 742.7 lb
    And the check studs.bearing has a demand of 373.3 psi
    And the check studs.bearing has a capacity of 378.6 psi
    And the check studs.deflection has a demand of 0.03296 in
    And the check studs.deflection has a capacity of 0.1167 in

  Scenario: Double wales
    Then the check wales.bending has a demand of 672.0 lb*ft
    And the check wales.bending has a capacity of 813.5 lb*ft
    And the check wales.shear has a demand of 1316 lb
    And the check wales.shear has a capacity of 1485 lb
    And the check wales.bearing has a demand of 373.3 psi
    And the check wales.bearing has a capacity of 378.6 psi
    And the check wales.deflection has a demand of 0.02075 in
    And the check wales.deflection has a capacity of 0.1000 in
    And the check joists.bending is not applicable
    And the check clamps.tension is not applicable
    And the job has a note containing "Fewer than three studs"

  Scenario Outline: The handbook's greatest spans
    Given <fact> is "<holds>"
    Then the check <check> passes
    Given <fact> is "<too far>"
    Then the check <check> fails

    Examples:
      | fact          | holds   | too far | check             |
      | studs.spacing | 12.1 in | 12.2 in | sheathing.bending |
      | wales.spacing | 28.5 in | 28.6 in | studs.bending     |
      | ties.spacing  | 26.0 in | 26.1 in | wales.shear       |
      | wales.spacing | 720 mm  | 725 mm  | studs.bearing     |

  Scenario: The handbook's 3350 lb tie is just too weak
    Given ties.ultimate_strength is not given
    And ties.working_load is "3350 lb"
    Then the check ties.tension has a demand of 3360 lb
    And the check ties.tension has a capacity of 3350 lb
    And the check ties.tension fails
    Given ties.working_load is "3360 lb"
    Then the check ties.tension passes

  Scenario Outline: Ties by either method
    Given design.method is "<method>"
    And ties.working_load is "<working>"
    Then the check ties.tension has a demand of <demand>
    And the check ties.tension has a capacity of <capacity>

    Examples:
      | method | working | demand  | capacity |
      | ASD    | 3000 lb | 3360 lb | 3000 lb  |
      | ASD    | 5000 lb | 3360 lb | 3750 lb  |
      | LRFD   | 3000 lb | 5040 lb | 4500 lb  |
      | LRFD   | 5000 lb | 5040 lb | 5625 lb  |

  Scenario: LRFD factors the load on a tie, but not on timber or on a working load
    Given design.method is "LRFD"
    Then the check ties.tension has a demand of 5040 lb
    And the check ties.tension has a capacity of 5625 lb
    And studs.moment is 392 lb*ft
    Given ties.ultimate_strength is not given
    And ties.working_load is "3350 lb"
    Then the check ties.tension has a demand of 3360 lb
    And the check ties.tension has a capacity of 3350 lb

  Scenario: Wind on the members
    Then the check form.wind_on_members has a demand of 15.00 psf
    And the check form.wind_on_members has a capacity of 720.0 psf
    And the check attest:8.1 is attested

  Scenario: A washer narrower than the wales
    Given ties.washer is "2 in"
    Then wales.bearing_stress is 840 psi
    And the check wales.bearing fails

  Scenario: A washer wider than the wales
    Given ties.washer is "4 in"
    Then wales.bearing_stress is 280 psi

  Scenario: Bearings clear of the ends take the lower factor of the two pieces
    Given lumber.bearings_clear_of_ends is "yes"
    Then studs.bearing_limit is 425.9 psi
    And wales.top_bearing_factor is 1.25
    Given ties.washer is "5.9 in"
    Then wales.bearing_factor is 1.064
    Given ties.washer is "6 in"
    Then wales.bearing_factor is 1.000

  Scenario Outline: A missing fact is asked for
    Given <fact> is not given
    Then <check> asks for <fact>

    Examples:
      | fact                   | check             |
      | sheathing.face_grain   | sheathing.bending |
      | sheathing.material     | sheathing.bending |
      | studs.spans            | studs.bending     |
      | ties.washer            | wales.bearing     |
      | ties.spacing           | ties.tension      |
      | ties.ultimate_strength | ties.tension      |
