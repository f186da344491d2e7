Feature: Manufactured members

  Background:
    Given the job "../../examples/handbook-wall.toml"

  Scenario: Rated wales under sawn studs
    Given wales.size is not given
    And wales.width is "2 in"
    And wales.rated_moment is "1000 lb*ft"
    And wales.rated_shear is "1500 lb"
    And wales.rated_reaction is "1600 lb"
    And wales.stiffness is "20000000 lb*in^2"
    Then the check wales.bending has a demand of 672.0 lb*ft
    And the check wales.bending has a capacity of 2000 lb*ft
    And the check wales.shear has a demand of 2016 lb
    And the check wales.shear has a capacity of 3000 lb
    And the check wales.end_reaction has a demand of 3360 lb
    And the check wales.end_reaction has a capacity of 3200 lb
    And wales.span_deflection is 0.008008 in
    And the check wales.bearing is not applicable
    And the check studs.bearing has a demand of 280.0 psi
    And the check studs.bearing has a capacity of 378.6 psi

  Scenario: Rated studs on sawn wales
    Given studs.size is not given
    And studs.width is "1 in"
    And studs.rated_moment is "1000 lb*ft"
    And studs.rated_shear is "1500 lb"
    And studs.rated_reaction is "2000 lb"
    And studs.stiffness is "20000000 lb*in^2"
    Then the check studs.bearing has a demand of 560.0 psi
    And the check studs.bearing has a capacity of 378.6 psi
    And the check studs.bearing fails

  Scenario: Rated studs on rated wales
    Given studs.size is not given
    And wales.size is not given
    And studs.rated_moment is "1000 lb*ft"
    And studs.rated_shear is "1500 lb"
    And studs.rated_reaction is "2000 lb"
    And studs.stiffness is "20000000 lb*in^2"
    And wales.rated_moment is "1000 lb*ft"
    And wales.rated_shear is "1500 lb"
    And wales.rated_reaction is "2000 lb"
    And wales.stiffness is "20000000 lb*in^2"
    Then the check studs.bearing is not applicable
    And the check studs.end_reaction passes

  Scenario: Rated sheathing
    Given sheathing.material is "other"
    And sheathing.rated_moment is "70 lb*ft"
    And sheathing.rated_shear is "500 lb"
    And sheathing.rated_reaction is "900 lb"
    And sheathing.stiffness is "300000 lb*in^2"
    Then the check sheathing.bending has a demand of 72.00 lb*ft
    And the check sheathing.bending has a capacity of 70.00 lb*ft
    And the check sheathing.shear has a demand of 432.0 lb
    And the check sheathing.shear has a capacity of 500.0 lb
    And the check sheathing.end_reaction has a demand of 720.0 lb
    And the check sheathing.end_reaction has a capacity of 900.0 lb
    And the check sheathing.bearing is not applicable

  Scenario: One rating calls for the others
    Given studs.rated_moment is "1000 lb*ft"
    Then studs.shear asks for studs.rated_shear
    And studs.end_reaction asks for studs.rated_reaction
    And studs.deflection asks for studs.stiffness

  Scenario: The rating of a form does not excuse a weak member
    Given form.rated_pressure is "1000 psf"
    And wales.spacing is "36 in"
    Then the check form.pressure_rating passes
    And the check studs.bending fails
    And the check ties.tension fails
