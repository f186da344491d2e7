Feature: A column form has to reach its braces
  An 18 in. column, 12 ft high and braced at 9 ft, has flat battens at 6 in. It is 29.5 in. wide over its yokes, whose
  span is 26 in. The wind is 15 x 29.5 / 18 = 24.58 psf for each foot of the concrete.

  Background:
    Given the job "../jobs/tributary-column.toml"

  Scenario: The battens of two faces share the load, and one yoke takes it to the brace
    # 150 lb x 3 ft over 2 x 3 battens is 75 lb ft. The yoke takes 36.88 x 12^2 / 2 / 9 = 295 lb, and 295 x 26 / 48.
    Then the check battens.bracing_bending has a demand of 75.00 lb*ft
    And the check battens.bracing_bending passes
    And the check clamps.bracing_shear has a demand of 295.0 lb
    And the check clamps.bracing_bending has a demand of 159.8 lb*ft

  Scenario: A low brace
    # 150 x 9 / 6 = 225 lb ft from the minimum load, and 36.88 x 9^2 / 2 / 6 = 248.9 from the wind, against 203.
    Given brace.attachment_height is "3 ft"
    Then the check battens.bracing_bending has a demand of 248.9 lb*ft
    And the check battens.bracing_bending fails

  Scenario: The narrow faces have fewer battens
    # They count 2 x 2, and meet (8 + 11.5) / 29.5 of the wind: 18 x 0.661 / 4 = 2.975 in., under the 3 in. of the others.
    Given form.thickness is "8 in"
    Then battens.on_narrow_faces is 4
    And battens.bracing_strip is 3.000 in

  Scenario: A brace between two yokes bends one batten
    # 196.7 plf x 1.25 ft = 245.8 lb in the middle of a 2 ft span adds 122.9 lb ft.
    Given clamps.spacing is not given
    And clamps.positions is "6, 24, 48, 72, 96, 120, 140 in"
    Then the check battens.bracing_bending has a demand of 197.9 lb*ft
