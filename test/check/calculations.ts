// Hand calculations as the standards print them, written out here without any of the core's code or data.

/**
 * A line: key, symbols, unit, descriptions in English, Finnish and German, and then a range or a list of values for an
 * input, or a formula over keys for a result. "Pa*1000" is another unit that it may be written in, with its factor.
 */
type Line = [key: string, symbols: string, units: string, descriptions: string, how: string | number[] | string[]];

const between = (least, most, step) =>
  Array.from({ length: Math.round((most - least) / step) + 1 }, (_, index) =>
    Number((least + index * step).toPrecision(10)),
  );

// prettier-ignore
const CONCRETE: Line[] = [
  ["fck", "fck f_ck f,ck", "MPa|N/mm²|N/mm2", "Characteristic compressive strength of concrete|Betonin puristuslujuuden ominaisarvo|Zylinderdruckfestigkeit", [20, 25, 30, 35, 40, 45]],
  ["acc", "αcc α_cc alpha_cc", "", "Long-term factor|Pitkäaikaistekijöiden kerroin|Dauerstandsbeiwert", [0.85, 1]],
  ["gc", "γc gamma_c Yc γ_C", "", "Partial factor for concrete|Betonin osavarmuusluku|Teilsicherheitsbeiwert Beton", [1.5, 1.5, 1.35]],
  ["fcd", "fcd f_cd f,cd", "MPa|N/mm²", "Design compressive strength of concrete|Betonin puristuslujuuden mitoitusarvo|Bemessungsdruckfestigkeit", "acc*fck/gc"],
];
// prettier-ignore
const STEEL: Line[] = [
  ["fyk", "fyk f_yk", "MPa|N/mm²", "Characteristic yield strength|Betoniteräksen myötölujuuden ominaisarvo|Streckgrenze", [400, 450, 500, 550]],
  ["gs", "γs gamma_s γ_S", "", "Partial factor for reinforcement|Teräksen osavarmuusluku|Teilsicherheitsbeiwert Stahl", [1.15]],
  ["fyd", "fyd f_yd", "MPa|N/mm²", "Design yield strength|Betoniteräksen myötölujuuden mitoitusarvo|Bemessungsstreckgrenze", "fyk/gs"],
];
// prettier-ignore
const SITE: Line[] = [
  ["z0", "z0 z_0", "m", "Roughness length|Karheuspituus|Rauigkeitslänge", [0.01, 0.05, 0.3, 1]],
  ["vb", "vb v_b νb", "m/s", "Basic wind velocity|Tuulennopeuden perusarvo|Basiswindgeschwindigkeit", between(21, 30, 1)],
  ["c0", "c0 c_o c0(z)", "", "Orography factor|Pinnanmuotokerroin|Topographiebeiwert", [1, 1, 1.1, 1.2]],
];

// prettier-ignore
export const CALCULATIONS: Record<string, Line[]> = {
  Wind: [
    ["z", "z ze z_e", "m", "Height above ground|Korkeus maanpinnasta|Höhe über Gelände", between(11, 90, 0.1)],
    ...SITE,
    ["rho", "ρ rho", "kg/m³|kg/m3", "Air density|Ilman tiheys|Luftdichte", [1.25]],
    ["kr", "kr k_r", "", "Terrain factor|Maastokerroin|Geländefaktor", "0.19*(z0/0.05)^0.07"],
    ["cr", "cr c_r cr(z) cr(ze)", "", "Roughness factor|Rosoisuuskerroin|Rauigkeitsbeiwert", "kr*LN(z/z0)"],
    ["vm", "vm v_m vm(z)", "m/s", "Mean wind velocity|Tuulen keskinopeus|Mittlere Windgeschwindigkeit", "cr*c0*vb"],
    ["Iv", "Iv I_v Iv(z)", "", "Turbulence intensity|Turbulenssin intensiteetti|Turbulenzintensität", "1/(c0*LN(z/z0))"],
    ["qp", "qp q_p qp(z)", "kN/m²|kPa|Pa*1000|N/m2*1000", "Peak velocity pressure|Puuskanopeuspaine|Böengeschwindigkeitsdruck", "(1+7*Iv)*0.5*rho*vm^2/1000"],
  ],
  Dowel: [
    ["dia", "Ø φ d", "mm", "Dowel diameter|Tapin halkaisija|Dorndurchmesser", [12, 16, 20, 25]],
    ["ecc", "e", "mm", "Eccentricity|Epäkeskisyys|Ausmitte", [5, 10, 15, 20]],
    ...CONCRETE,
    ...STEEL,
    ["eps", "ε epsilon eps", "", "Eccentricity parameter|Epäkeskisyysparametri|Ausmittenzahl", "3*ecc/dia*SQRT(fck/fyk)"],
    ["ae", "αe α_e alpha_e", "", "Eccentricity factor|Epäkeskisyyskerroin|Abminderung", "SQRT(1+eps^2)-eps"],
    ["Fv", "FvRd F_vRd Fv,Rd", "kN|N*1000", "Shear resistance of the dowel|Tapin leikkauskestävyys|Querkrafttragfähigkeit", "ae*dia^2*SQRT(fcd*fyd)/1000"],
  ],
  Concrete: [
    ...CONCRETE,
    ["fcm", "fcm f_cm", "MPa", "Mean compressive strength of concrete|Betonin keskimääräinen puristuslujuus|Mittlere Druckfestigkeit", "fck+8"],
    ["fctm", "fctm f_ctm", "MPa|N/mm²", "Mean tensile strength|Betonin keskimääräinen vetolujuus|Mittlere Zugfestigkeit", "0.3*fck^(2/3)"],
    ["fctd", "fctd f_ctd", "MPa", "Design tensile strength of concrete|Betonin vetolujuuden mitoitusarvo|Bemessungszugfestigkeit", "0.7*fctm/gc"],
    ["Ecm", "Ecm E_cm", "MPa|GPa*0.001", "Secant modulus of concrete|Betonin kimmokerroin|Elastizitätsmodul", "22000*(fcm/10)^0.3"],
  ],
  Snow: [
    ["sk", "sk s_k", "kN/m²|kPa", "Snow load on the ground|Maanpinnan lumikuorman ominaisarvo|Schneelast auf dem Boden", between(1.2, 3.5, 0.05)],
    ["mu", "μ1 μ_1 mu1", "", "Shape coefficient|Lumikuorman muotokerroin|Formbeiwert", [0.8]],
    ["Ce", "Ce C_e", "", "Exposure coefficient|Tuulensuojaisuuskerroin|Umgebungskoeffizient", [0.8, 1, 1.2]],
    ["Ct", "Ct C_t", "", "Thermal coefficient|Lämpökerroin|Temperaturkoeffizient", [1, 0.9]],
    ["s", "s s1", "kN/m²|kPa", "Snow load on the roof|Katon lumikuorma|Schneelast auf dem Dach", "mu*Ce*Ct*sk"],
  ],
  Imperfection: [
    ["l", "l h", "m", "Height of the building|Rakennuksen korkeus|Gebäudehöhe", between(4.2, 8.8, 0.1)],
    ["m", "m", "", "Number of vertical members|Pystyrakenneosien lukumäärä|Anzahl der Stützen", between(2, 20, 1)],
    ["t0", "θ0 θ_0 theta_0", "", "Basic inclination|Vinouden perusarvo|Grundwert der Schiefstellung", [0.005]],
    ["ah", "αh α_h alpha_h", "", "Reduction factor for height|Korkeuteen perustuva pienennyskerroin|Abminderung Höhe", "2/SQRT(l)"],
    ["am", "αm α_m alpha_m", "", "Reduction factor for the number of members|Rakenneosien määrään perustuva pienennyskerroin|Abminderung Anzahl", "SQRT(0.5*(1+1/m))"],
    ["ti", "θi θ_i theta_i", "", "Inclination|Vinous|Schiefstellung", "t0*ah*am"],
  ],
  "Structural factor": [
    ["kp", "kp k_p", "", "Peak factor|Huippuarvokerroin|Spitzenbeiwert", between(3.05, 3.6, 0.01)],
    ["Iv", "Iv Iv(zs)", "", "Turbulence intensity|Turbulenssin intensiteetti|Turbulenzintensität", between(0.141, 0.241, 0.002)],
    ["Bsq", "B² B^2", "", "Background factor|Taustavasteen kerroin|Böengrundanteil", between(0.501, 0.701, 0.002)],
    ["Rsq", "R² R^2", "", "Resonance response factor|Resonanssivasteen kerroin|Resonanzantwortanteil", between(0.151, 0.601, 0.002)],
    ["cscd", "cscd cs·cd c_sc_d", "", "Structural factor|Rakennekerroin|Strukturbeiwert", "(1+2*kp*Iv*SQRT(Bsq+Rsq))/(1+7*Iv)"],
  ],
  Interface: [
    ...CONCRETE,
    ["fctd", "fctd f_ctd", "MPa", "Design tensile strength of concrete|Betonin vetolujuuden mitoitusarvo|Bemessungszugfestigkeit", "0.7*0.3*fck^(2/3)/gc"],
    ...STEEL,
    ["c", "c", "", "Cohesion factor|Koheesiokerroin|Rauigkeitsbeiwert", [0.2, 0.4, 0.5]],
    ["mu", "μ mu", "", "Coefficient of friction|Kitkakerroin|Reibungsbeiwert", [0.6, 0.7, 0.9]],
    ["sn", "σn σ_n sigma_n", "MPa", "Stress across the joint|Rajapinnan normaalijännitys|Normalspannung", between(0.2, 1, 0.1)],
    ["rho", "ρ rho", "", "Reinforcement ratio|Raudoitussuhde|Bewehrungsgrad", between(0.001, 0.002, 0.0005)],
    ["al", "α alpha", "°", "Angle of the bars|Raudoituksen kaltevuuskulma|Neigung", [90]],
    ["v", "vRdi v_Rdi vRd,i", "MPa|kPa*1000", "Shear resistance of the interface|Rajapinnan leikkauskestävyys|Schubtragfähigkeit der Fuge", "c*fctd+mu*sn+rho*fyd*mu"],
  ],
  Slenderness: [
    ["phi", "φef φ_ef phi_ef", "", "Effective creep ratio|Virumisaste|Kriechzahl", between(0.8, 2.2, 0.1)],
    ["om", "ω omega", "", "Mechanical reinforcement ratio|Mekaaninen raudoitussuhde|Mechanischer Bewehrungsgrad", between(0.105, 0.405, 0.01)],
    ["rm", "rm r_m", "", "Ratio of the end moments|Päätemomenttien suhde|Momentenverhältnis", [1, 0.5, 0.25]],
    ["n", "n", "", "Relative normal force|Suhteellinen normaalivoima|Bezogene Normalkraft", between(0.205, 0.705, 0.01)],
    ["A", "A", "", "Factor for creep|Viruman kerroin|Beiwert Kriechen", "1/(1+0.2*phi)"],
    ["B", "B", "", "Factor for the reinforcement|Raudoituksen kerroin|Beiwert Bewehrung", "SQRT(1+2*om)"],
    ["C", "C", "", "Factor for the end moments|Päätemomenttien kerroin|Beiwert Momente", "1.7-rm"],
    ["lim", "λlim λ_lim lambda_lim", "", "Limiting slenderness|Hoikkuuden raja-arvo|Grenzschlankheit", "20*A*B*C/SQRT(n)"],
  ],
  "Timber column": [
    ["lam", "λ lambda", "", "Slenderness|Hoikkuus|Schlankheit", between(40.5, 130.5, 1)],
    ["fc", "fc,0,k fc0k f_c,0,k", "MPa|N/mm²", "Characteristic compressive strength along the grain|Puristuslujuuden ominaisarvo syiden suunnassa|Druckfestigkeit parallel", [18, 21, 24]],
    ["E", "E0,05 E_0.05", "MPa|N/mm²", "Fifth percentile of the modulus|Kimmokertoimen 5 % fraktiili|Elastizitätsmodul", [6000, 7400, 8000]],
    ["bc", "βc β_c beta_c", "", "Straightness factor|Alkukäyryyskerroin|Imperfektionsbeiwert", [0.2, 0.1]],
    ["lr", "λrel λ_rel lambda_rel", "", "Relative slenderness|Muunnettu hoikkuus|Bezogener Schlankheitsgrad", "lam/PI()*SQRT(fc/E)"],
    ["k", "k", "", "Auxiliary factor|Apukerroin|Hilfswert", "0.5*(1+bc*(lr-0.3)+lr^2)"],
    ["kc", "kc k_c", "", "Instability factor|Nurjahduskerroin|Knickbeiwert", "1/(k+SQRT(k^2-lr^2))"],
  ],
  Nail: [
    ["d", "d", "mm", "Diameter of the fastener|Liittimen halkaisija|Nageldurchmesser", [2.5, 2.8, 3.1, 3.4, 4]],
    ["rk", "ρk ρ_k rho_k", "kg/m³", "Characteristic density|Tiheyden ominaisarvo|Rohdichte", [320, 350, 380, 385]],
    ["fu", "fu f_u", "MPa|N/mm²", "Tensile strength of the wire|Langan vetolujuus|Zugfestigkeit des Drahtes", [600, 700]],
    ["fh", "fh,k f_h,k fhk", "MPa|N/mm²", "Characteristic embedment strength|Reunapuristuslujuuden ominaisarvo|Lochleibungsfestigkeit", "0.082*rk*d^(-0.3)"],
    ["My", "My,Rk M_y,Rk", "Nmm", "Yield moment of the fastener|Liittimen myötömomentti|Fliessmoment", "0.3*fu*d^2.6"],
  ],
  Spectrum: [
    ["ag", "ag a_g", "g", "Design ground acceleration|Maan mitoituskiihtyvyys|Bodenbeschleunigung", between(0.105, 0.305, 0.01)],
    ["S", "S", "", "Soil factor|Maaperäkerroin|Bodenparameter", [1.2, 1.15, 1.35]],
    ["TB", "TB T_B", "s", "Period at the start of the plateau|Tasanteen alun jakso|Kontrollperiode", [0.15, 0.2]],
    ["TC", "TC T_C", "s", "Period at the end of the plateau|Tasanteen lopun jakso|Kontrollperiode", [0.5, 0.6]],
    ["TD", "TD T_D", "s", "Period at the start of constant displacement|Vakiosiirtymän alun jakso|Kontrollperiode", [2]],
    ["q", "q", "", "Behaviour factor|Käyttäytymiskerroin|Verhaltensbeiwert", [1.5, 2, 3]],
    ["T", "T T1", "s", "Period of vibration|Värähdysaika|Schwingdauer", between(0.65, 1.35, 0.05)],
    ["Sd", "Sd Sd(T) S_d(T1)", "g", "Design spectral acceleration|Mitoitusspektrin kiihtyvyys|Bemessungsspektrum", "ag*S*2.5/q*TC/T"],
  ],
};
