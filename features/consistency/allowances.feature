Feature: An allowance of zero allows for nothing

  Scenario Outline: External vibration and expansive cement
    # The wall's own pressure is 1.2 x (150 + 9000 x 4 / 80) = 720 psf.
    Given the edition "<edition>"
    And the job "../../examples/handbook-wall.toml"
    And <allowance> is "0 psf"
    Then pressure.max is 720 psf
    Given <hazard> is "yes"
    Then pressure.max is undetermined
    And pressure.max has a note containing "<allowance> above zero"
    And the check ties.tension is undetermined
    Given pressure.measured is "900 psf"
    Then pressure.max is 900 psf

    Examples:
      | edition    | hazard                       | allowance                    |
      | draft      | placement.external_vibration | pressure.vibration_allowance |
      | draft      | concrete.expansive           | pressure.expansion_allowance |
      | aci347-04  | placement.external_vibration | pressure.vibration_allowance |
      | aci347-04  | concrete.expansive           | pressure.expansion_allowance |
      | aci347r-14 | placement.external_vibration | pressure.vibration_allowance |
      | aci347r-14 | concrete.expansive           | pressure.expansion_allowance |
