Feature: Work platforms (6.2.2)
  Eq. 6.2.2 gives 100 + 4.0 x (500 + 40 + 60) = 2500 lb. Under ASD the loads add up to 700 lb. Under LRFD,
  ASCE 37-02 Eq. 2-3 gives 1.2 x 100 + 1.2 x 40 + 1.4 x 60 + 1.6 x 500 = 1052 lb.

  Background:
    Given the facts:
      | form.kind                       | wall   |
      | design.method                   | ASD    |
      | platform.dead_load              | 100 lb |
      | platform.personnel_load         | 500 lb |
      | platform.fixed_material_load    | 40 lb  |
      | platform.variable_material_load | 60 lb  |
      | platform.offset                 | 18 in  |
      | platform.spacing                | 6 ft   |

  Scenario Outline: The bracket takes four times the live load under every method and interpretation
    Given design.method is "<method>"
    And platform.interpretation is "<reach>"
    And platform.nominal_strength is "<strength>"
    Then platform.required_strength is 2500 lb
    And platform.required_strength is governed by Eq. 6.2.2
    And the check platform.bracket <result>

    Examples:
      | method | reach            | strength | result |
      | ASD    | entire structure | 2500 lb  | passes |
      | ASD    | platform only    | 2499 lb  | fails  |
      | LRFD   | entire structure | 11.12 kN | fails  |
      | LRFD   | platform only    | 11.13 kN | passes |

  Scenario Outline: The load passed to the form, and its moment
    Given design.method is "<method>"
    And platform.interpretation is "<reach>"
    And form.kind is "<kind>"
    Then platform.support_load is <load>
    And platform.overturning_moment is <moment>

    Examples:
      | method | reach            | kind   | load    | moment       |
      | ASD    | entire structure | wall   | 2500 lb | 625 lb*ft/ft |
      | LRFD   | first            | column | 2500 lb | 2.78 kN*m/m  |
      | ASD    | platform only    | wall   | 700 lb  | 175 lb*ft/ft |
      | LRFD   | second           | column | 1052 lb | 263 lb*ft/ft |

  Scenario: The first interpretation is assumed
    Then platform.support_load is 2500 lb
    And platform.support_load assumes platform.interpretation

  Scenario: The first interpretation never passes on less than the second
    Eq. 6.2.2 gives 1080 lb, and ASCE 37-02 Eq. 2-2 gives 1.4 x 1000 = 1400 lb.

    Given the facts:
      | design.method                   | LRFD    |
      | platform.dead_load              | 1000 lb |
      | platform.personnel_load         | 20 lb   |
      | platform.fixed_material_load    | 0 lb    |
      | platform.variable_material_load | 0 lb    |
    Then platform.required_strength is 1080 lb
    And platform.lrfd_load[Eq. 2-2] is 1400 lb
    And platform.support_load is 1400 lb

  Scenario Outline: The first interpretation holds Eq. 6.2.2 against the support's nominal strength
    Given platform.support_nominal_strength is "<strength>"
    Then the check platform.support_nominal <result>

    Examples:
      | strength | result |
      | 2500 lb  | passes |
      | 2499 lb  | fails  |

  Scenario Outline: Both hold the combinations against the support's design strength
    Given design.method is "<method>"
    And platform.interpretation is "<reach>"
    And platform.support_design_strength is "<strength>"
    Then the check platform.support <result>

    Examples:
      | method | reach            | strength | result |
      | ASD    | platform only    | 700 lb   | passes |
      | ASD    | entire structure | 699 lb   | fails  |
      | LRFD   | entire structure | 1052 lb  | passes |
      | LRFD   | platform only    | 1051 lb  | fails  |

  Scenario: A nominal strength does not stand in for a design strength
    Given platform.interpretation is "platform only"
    And platform.support_nominal_strength is "9000 lb"
    Then platform.support asks for platform.support_design_strength
    And the check platform.support_nominal is not applicable

  Scenario: Nor a design strength for a nominal one
    Given platform.support_design_strength is "9000 lb"
    Then platform.support_nominal asks for platform.support_nominal_strength

  Scenario: The method is not assumed
    Given platform.support_design_strength is "800 lb"
    And design.method is not given
    Then platform.support asks for design.method

  Scenario: Swapped strengths do not pass
    Given platform.interpretation is "platform only"
    And platform.support_nominal_strength is "500 lb"
    And platform.support_design_strength is "1000 lb"
    Then the check platform.support is undetermined

  Scenario: A load that is left out is not zero
    Given platform.nominal_strength is "9000 lb"
    And platform.variable_material_load is not given
    Then platform.bracket asks for platform.variable_material_load

  Scenario: A platform on a slab form has no overturning moment
    Given form.kind is "slab"
    Then platform.overturning_moment is not applicable
    And platform.support_load is 2500 lb
    And the job has a note containing "not added to the load on a slab form's members"
