#!/usr/bin/perl
# Prints a page of the docs as it should be. Each sql block is run, in order and in a new
# database, and the text block right after it becomes its output. A comment such as
# <!-- output of scripts/x.sql --> makes the rest of the page, and one that reads
# <!-- not run --> exempts the next block.
use strict;
use warnings;
use File::Temp;

my $separator = '=== next block ===';

sub psql
{
	my (@arguments) = @_;

	open my $pipe, '-|', 'psql', '-Xq', '-v', 'ON_ERROR_STOP=1', '-P', 'footer=off',
	  @arguments
	  or die "cannot run psql: $!\n";
	my $output = do { local $/ = undef; <$pipe> };
	close $pipe or die "psql failed\n";
	return $output =~ s/[ ]+$//gmxr;
}

sub run_blocks
{
	my ($database, @blocks) = @_;
	my $script = File::Temp->new;

	print {$script} map { "$_\\echo $separator\n" } @blocks;
	close $script or die "cannot write a temporary file: $!\n";
	return map { s/\n+\z/\n/xr } split /^\Q$separator\E\n/mx,
	  psql('-d', $database, '-f', $script->filename), -1;
}

my $page = do { local $/ = undef; <> };
my $block = qr/(?<!<!--[ ]not[ ]run[ ]-->\n)^```sql\n(.*?)^```\n/msx;
my $database = "docs_$$";

local $ENV{PGOPTIONS} = '-c client_min_messages=warning';
psql('-c', "CREATE DATABASE $database");
if ($page !~ /^CREATE[ ]EXTENSION[ ]mpptri[ ]/mx)
{
	psql('-d', $database, '-c', 'CREATE EXTENSION mpptri CASCADE');
}

my @outputs = run_blocks($database, $page =~ /$block/gx);
$page =~ s{$block(?:\n```text\n.*?^```\n)?}{
	my ($sql, $output) = ($1, shift @outputs);
	"```sql\n$sql```\n" . ($output ne q{} ? "\n```text\n$output```\n" : q{})
}gemsx;
$page =~ s{(<!--[ ]output[ ]of[ ](\S+)[ ]-->\n).*}{
	my ($comment, $file) = ($1, $2);
	$comment . psql('-d', $database, '-At', '-f', $file)
}esx;
psql('-c', "DROP DATABASE $database");
print $page;
