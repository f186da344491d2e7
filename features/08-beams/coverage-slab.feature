Feature: Both outcomes of the checks on a slab form's members
  The load is 100 + 5 + 50 = 155 psf, on 2x6 joists at 16 in. and 4x6 stringers at 5 ft.

  Background:
    Given the job "../../examples/handbook-slab.toml"

  Scenario: A slab form has members
    Then form.has_members is yes

  Scenario: A 5 ft slab crushes the joists: 805 x 16 / 12 x 5 / (1.5 x 3.5) = 1022 psi
    Given form.thickness is "60 in"
    Then the check joists.bearing has a demand of 1022 psi
    And the check joists.bearing fails

  Scenario: Rated joists: 155 x 16 / 12 x 5 = 1033 lb against 1100
    Given joists.rated_reaction is "1100 lb"
    Then joists.end_reaction is 0.9394
    And the check joists.end_reaction passes

  Scenario: Camber of 0.05 in. is less than the dead-load deflection of 0.068 in.
    Given joists.spans is "1"
    And joists.camber is "0.05 in"
    Then the check joists.camber_amount passes

  Scenario: Two joists laid flat stack up to 2 x 1.5 in.
    Given joists.flat is "yes"
    And joists.plies is "2"
    Then joists.stack is 3.000 in
