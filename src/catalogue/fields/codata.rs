// The 2022 CODATA recommended values. Exact constants are derived from the seven that define the SI.
field! { codata {
    /// Δν<sub>Cs</sub>, which defines the second.
    constant CAESIUM_FREQUENCY: Frequency = 9_192_631_770 HERTZ;
    /// c, which defines the metre.
    constant SPEED_OF_LIGHT: Velocity = 299_792_458 METRE / SECOND;
    /// h, which defines the kilogram. It multiplies a frequency in hertz.
    constant PLANCK: Action = 6.62607015e-34 JOULE * SECOND;
    /// e, which defines the ampere.
    constant ELEMENTARY_CHARGE: ElectricCharge = ELEMENTARY_CHARGE;
    /// k, which defines the kelvin. It multiplies an `AbsoluteTemperature`.
    constant BOLTZMANN: Entropy = 1.380649e-23 JOULE / KELVIN;
    /// N<sub>A</sub>, which defines the mole.
    constant AVOGADRO: ReciprocalAmount = 6.02214076e23 / MOLE;
    /// K<sub>cd</sub>, which defines the candela.
    constant LUMINOUS_EFFICACY: LuminousEfficacy = 683 LUMEN / WATT;

    /// g<sub>n</sub>, the conventional acceleration of free fall.
    constant STANDARD_GRAVITY: Acceleration = STANDARD_GRAVITY;
    /// The conventional pressure at sea level.
    constant STANDARD_ATMOSPHERE: Pressure = ATMOSPHERE;
    /// ħ, which is h per turn. It multiplies an angular frequency.
    constant REDUCED_PLANCK: AngularMomentum = PLANCK / TURN;
    /// R. It multiplies an `AbsoluteTemperature`.
    constant GAS_CONSTANT: MolarEntropy = AVOGADRO * BOLTZMANN;
    /// F, the charge of a mole of protons.
    constant FARADAY_CONSTANT: MolarCharge = AVOGADRO * ELEMENTARY_CHARGE;
    /// σ, of σT⁴.
    constant STEFAN_BOLTZMANN: Irradiance / TemperatureChange^4 = 2 PI^5 * BOLTZMANN^4 / (15 PLANCK^3 * SPEED_OF_LIGHT^2);
    /// c₁, of Planck's law.
    constant FIRST_RADIATION: Power * Area = 2 PI PLANCK * SPEED_OF_LIGHT^2;
    /// c₂, of Planck's law.
    constant SECOND_RADIATION: Length * TemperatureChange = PLANCK * SPEED_OF_LIGHT / BOLTZMANN;
    /// b, of Wien's law for wavelength. The number is the root of x = 5(1 − e⁻ˣ).
    constant WIEN_WAVELENGTH: Length * TemperatureChange = SECOND_RADIATION / 4.965114231744276303698759;
    /// b′, of Wien's law for frequency. The number is the root of x = 3(1 − e⁻ˣ).
    constant WIEN_FREQUENCY: Frequency / TemperatureChange = 2.821439372122078893403191 BOLTZMANN / PLANCK;
    /// K<sub>J</sub>, the Josephson constant.
    constant JOSEPHSON: Frequency / ElectricPotential = 2 ELEMENTARY_CHARGE / PLANCK;
    /// R<sub>K</sub>, the von Klitzing constant.
    constant VON_KLITZING: Resistance = PLANCK / ELEMENTARY_CHARGE^2;
    /// Φ₀, the quantum of magnetic flux.
    constant MAGNETIC_FLUX_QUANTUM: MagneticFlux = 1 / JOSEPHSON;
    /// G₀, the quantum of conductance.
    constant CONDUCTANCE_QUANTUM: Conductance = 2 / VON_KLITZING;
    /// V<sub>m</sub>, of an ideal gas at 273.15 K and 101.325 kPa.
    constant IDEAL_GAS_MOLAR_VOLUME: MolarVolume = 273.15 KELVIN * GAS_CONSTANT / ATMOSPHERE;
    /// n₀, of an ideal gas at 273.15 K and 101.325 kPa.
    constant LOSCHMIDT: NumberDensity = AVOGADRO / IDEAL_GAS_MOLAR_VOLUME;

    /// G, Newton's constant.
    constant GRAVITATIONAL_CONSTANT: GravitationalParameter / Mass = 6.67430e-11 METRE^3 / (KILOGRAM * SECOND^2), uncertainty 1.5e-15 METRE^3 / (KILOGRAM * SECOND^2);
    /// ε₀.
    constant VACUUM_PERMITTIVITY: Permittivity = 8.8541878188e-12 FARAD / METRE, uncertainty 1.4e-21 FARAD / METRE;
    /// µ₀.
    constant VACUUM_PERMEABILITY: MagneticPermeability = 1.25663706127e-6 HENRY / METRE, uncertainty 2.0e-16 HENRY / METRE;
    /// Z₀.
    constant VACUUM_IMPEDANCE: Resistance = 376.730313412 OHM, uncertainty 5.9e-8 OHM;
    /// α.
    constant FINE_STRUCTURE: Dimensionless = 7.2973525643e-3, uncertainty 1.1e-12;
    /// R<sub>∞</sub>.
    constant RYDBERG: ReciprocalLength = 10973731.568157 / METRE, uncertainty 1.2e-5 / METRE;
    /// a₀.
    constant BOHR_RADIUS: Length = BOHR, uncertainty 8.2e-21 METRE;
    /// E<sub>h</sub>.
    constant HARTREE_ENERGY: Energy = HARTREE, uncertainty 4.8e-30 JOULE;
    /// m<sub>u</sub>, a twelfth of the mass of carbon-12.
    constant ATOMIC_MASS: Mass = DALTON, uncertainty 5.2e-37 KILOGRAM;
    /// m<sub>e</sub>.
    constant ELECTRON_MASS: Mass = 9.1093837139e-31 KILOGRAM, uncertainty 2.8e-40 KILOGRAM;
    /// m<sub>p</sub>.
    constant PROTON_MASS: Mass = 1.67262192595e-27 KILOGRAM, uncertainty 5.2e-37 KILOGRAM;
    /// m<sub>n</sub>.
    constant NEUTRON_MASS: Mass = 1.67492750056e-27 KILOGRAM, uncertainty 8.5e-37 KILOGRAM;
    /// m<sub>µ</sub>.
    constant MUON_MASS: Mass = 1.883531627e-28 KILOGRAM, uncertainty 4.2e-36 KILOGRAM;
    /// m<sub>τ</sub>.
    constant TAU_MASS: Mass = 3.16754e-27 KILOGRAM, uncertainty 2.1e-31 KILOGRAM;
    /// m<sub>d</sub>.
    constant DEUTERON_MASS: Mass = 3.3435837768e-27 KILOGRAM, uncertainty 1.0e-36 KILOGRAM;
    /// m<sub>α</sub>.
    constant ALPHA_PARTICLE_MASS: Mass = 6.6446573450e-27 KILOGRAM, uncertainty 2.1e-36 KILOGRAM;
    /// m<sub>p</sub>/m<sub>e</sub>.
    constant PROTON_ELECTRON_MASS_RATIO: Dimensionless = 1836.152673426, uncertainty 3.2e-8;
    /// r<sub>e</sub>.
    constant CLASSICAL_ELECTRON_RADIUS: Length = 2.8179403205e-15 METRE, uncertainty 1.3e-24 METRE;
    /// r<sub>p</sub>.
    constant PROTON_CHARGE_RADIUS: Length = 8.4075e-16 METRE, uncertainty 6.4e-19 METRE;
    /// λ<sub>C</sub>, of the electron.
    constant COMPTON_WAVELENGTH: Length = 2.42631023538e-12 METRE, uncertainty 7.6e-22 METRE;
    /// σ<sub>e</sub>.
    constant THOMSON_CROSS_SECTION: Area = 6.6524587051e-29 METRE^2, uncertainty 6.2e-38 METRE^2;
    /// µ<sub>B</sub>.
    constant BOHR_MAGNETON: MagneticMoment = 9.2740100657e-24 JOULE / TESLA, uncertainty 2.9e-33 JOULE / TESLA;
    /// µ<sub>N</sub>.
    constant NUCLEAR_MAGNETON: MagneticMoment = 5.0507837393e-27 JOULE / TESLA, uncertainty 1.6e-36 JOULE / TESLA;
    /// µ<sub>e</sub>.
    constant ELECTRON_MAGNETIC_MOMENT: MagneticMoment = -9.2847646917e-24 JOULE / TESLA, uncertainty 2.9e-33 JOULE / TESLA;
    /// µ<sub>p</sub>.
    constant PROTON_MAGNETIC_MOMENT: MagneticMoment = 1.41060679545e-26 JOULE / TESLA, uncertainty 6.0e-36 JOULE / TESLA;
    /// µ<sub>n</sub>.
    constant NEUTRON_MAGNETIC_MOMENT: MagneticMoment = -9.6623653e-27 JOULE / TESLA, uncertainty 2.3e-33 JOULE / TESLA;
    /// g<sub>e</sub>.
    constant ELECTRON_G_FACTOR: Dimensionless = -2.00231930436092, uncertainty 3.6e-13;
    /// γ<sub>e</sub>.
    constant ELECTRON_GYROMAGNETIC_RATIO: GyromagneticRatio = 1.76085962784e11 RADIAN_PER_SECOND_TESLA, uncertainty 5.5e1 RADIAN_PER_SECOND_TESLA;
    /// γ<sub>p</sub>.
    constant PROTON_GYROMAGNETIC_RATIO: GyromagneticRatio = 2.6752218708e8 RADIAN_PER_SECOND_TESLA, uncertainty 1.1e-1 RADIAN_PER_SECOND_TESLA;
    /// l<sub>P</sub>.
    constant PLANCK_LENGTH: Length = 1.616255e-35 METRE, uncertainty 1.8e-40 METRE;
    /// m<sub>P</sub>.
    constant PLANCK_MASS: Mass = 2.176434e-8 KILOGRAM, uncertainty 2.4e-13 KILOGRAM;
    /// t<sub>P</sub>.
    constant PLANCK_TIME: Time = 5.391247e-44 SECOND, uncertainty 6.0e-49 SECOND;
    /// T<sub>P</sub>.
    constant PLANCK_TEMPERATURE: AbsoluteTemperature = 1.416784e32 KELVIN, uncertainty 1.6e27 KELVIN;
}}
