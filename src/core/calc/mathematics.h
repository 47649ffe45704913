/*
 * SQL's mathematical functions, where they are not C's. Each gives NaN where PostgreSQL's
 * raises an error, as some do for overflow and underflow.
 */
#ifndef TRI_MATHEMATICS_H
#define TRI_MATHEMATICS_H

double tri_sql_power(double x, double y);
double tri_sql_exp(double x);
double tri_sql_ln(double x);
double tri_sql_log10(double x);
double tri_sql_log(double base, double x);
double tri_sql_sign(double x);
double tri_sql_cot(double x);

/* To so many decimal places. As for numeric, a half is rounded away from zero. */
double tri_sql_round(double x, double places);
double tri_sql_trunc(double x, double places);

double tri_sql_degrees(double x);
double tri_sql_radians(double x);
double tri_sql_sind(double x);
double tri_sql_cosd(double x);
double tri_sql_tand(double x);
double tri_sql_cotd(double x);
double tri_sql_asind(double x);
double tri_sql_acosd(double x);
double tri_sql_atand(double x);
double tri_sql_atan2d(double y, double x);

#endif
