Feature: A column form

  Background:
    Given the job "../jobs/tributary-column.toml"

  Scenario: Sheathing
    Then the check sheathing.bending has a demand of 35.89 lb*ft
    And the check sheathing.bending has a capacity of 73.23 lb*ft
    And the check sheathing.shear has a demand of 221.3 lb
    And the check sheathing.shear has a capacity of 512.1 lb
    And the check sheathing.bearing has a demand of 17.09 psi
    And the check sheathing.bearing has a capacity of 210.0 psi
    And the check sheathing.deflection has a demand of 0.003582 in
    And the check sheathing.deflection has a capacity of 0.02500 in

  Scenario: Flat battens
    Then the check battens.bending has a demand of 71.79 lb*ft
    And the check battens.bending has a capacity of 203.0 lb*ft
    And the check battens.shear has a demand of 236.3 lb
    And the check battens.shear has a capacity of 787.5 lb
    And the check battens.bearing has a demand of 58.60 psi
    And the check battens.bearing has a capacity of 625.0 psi
    And the check battens.deflection has a demand of 0.005432 in
    And the check battens.deflection has a capacity of 0.05000 in

  Scenario: Yokes
    Then clamps.span is 26 in
    And the check clamps.bending has a demand of 842.5 lb*ft
    And the check clamps.bending has a capacity of 1005 lb*ft
    And the check clamps.shear has a demand of 957.1 lb
    And the check clamps.shear has a capacity of 1838 lb
    And the check clamps.bearing has a demand of 345.6 psi
    And the check clamps.bearing has a capacity of 625.0 psi
    And the check clamps.deflection has a demand of 0.03558 in
    And the check clamps.deflection has a capacity of 0.1083 in

  Scenario: Corner bolts
    Then the check clamps.tension has a demand of 1555 lb
    And the check clamps.tension has a capacity of 4500 lb
    Given clamps.working_load is "1500 lb"
    Then the check clamps.tension fails

  Scenario: Stacked battens lengthen the yokes
    Given battens.plies is "2"
    Then clamps.span is 29 in

  Scenario: A given span has to cross the column
    Given clamps.span is "30 in"
    Then the check clamps.given_span passes
    And clamps.moment is 1122 lb*ft
    Given clamps.span is "12 in"
    Then the check clamps.given_span fails

  Scenario: The spans of the sheathing have to fit on the side
    Then the check sheathing.span_count passes
    Given battens.spacing is "9 in"
    Then the check sheathing.span_count fails
    Given sheathing.spans is "2"
    Then the check sheathing.span_count passes

  Scenario: Ties in a column
    Given ties.spacing is "12 in"
    And ties.working_load is "1400 lb"
    # One tie for each foot of each yoke: (150 + 9000 x 10 / 70) psf x 1 ft x 1 ft = 1436 lb.
    Then the check ties.tension has a demand of 1436 lb
    And the check ties.tension fails
