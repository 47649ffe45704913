#!/usr/bin/perl
# Checks the direction of includes under src, or under the directory given. A folder
# includes only from itself and the folders before it, and holds at most 30 files. Each file
# of the core has a header of its own name, and no files of src/pg include each other in a circle.
use strict;
use warnings;

my @folders = (
	map({ "core/$_" }
		qw(base lattice sets shape frontier borders mpp map input raster search output planar mesh mesh_io layout meshing field curves calc)
	),
	map({ "pg/$_" } qw(support calc planner functions)));
my %rank = map { ($folders[$_] => $_) } 0 .. $#folders;
my (%uses, @faults);

sub includes_of
{
	local @ARGV = @_;
	return map { /^[#]include[ ]"(.*)"/x } <>;
}

sub folder_of
{
	my ($file) = @_;
	return $file =~ s{/?[^/]*\z}{}xr;
}

sub leads_to
{
	my ($from, $to, $seen) = @_;

	return
	  grep { $_ eq $to || (!$seen->{$_}++ && leads_to($_, $to, $seen)) }
	  @{ $uses{$from} };
}

chdir($ARGV[0] // 'src') or die "cannot find the source: $!\n";
for my $file (glob 'core/*.[ch] core/*/*.[ch]')
{
	my $own = $rank{ folder_of($file) } // -1;

	push @faults, "$file is in no known folder" if $own < 0;
	push @faults, "$file has no header" if !-f ($file =~ s/c\z/h/xr);
	push @faults, map { "$file includes $_" }
	  grep { ($rank{ folder_of($_) } // @folders) > $own } includes_of($file);
}
for my $file (glob 'pg/*.[ch] pg/*/*.[ch]')
{
	my $own = $rank{ folder_of($file) } // -1;
	push @faults, "$file is in no known folder" if $own < 0;
	push @faults, map { "$file includes $_" }
	  grep { ($rank{ folder_of($_) } // -1) > $own } includes_of($file);

	my $name = $file =~ s/[.][ch]\z//xr;

	push @{ $uses{$name} },
	  grep { $_ ne $name } map { m{^(pg/.*)[.]h}x } includes_of($file);
}
push @faults,
  map { "$_ has too many files" } grep { (() = glob "$_/*.[ch]") > 30 } @folders;
push @faults, map { "$_ is in a circle" } grep { leads_to($_, $_, {}) } sort keys %uses;
print map { "$_\n" } @faults;
exit(@faults ? 1 : 0);
