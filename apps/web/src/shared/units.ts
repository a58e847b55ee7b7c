/** The units that forms offer. A stored one that is not among them is added where it is shown. */
export const UNITS = ['mm', 'µm', 'in', 'deg', '%', 'HRC', 'HB', 'HV'];
