#!/usr/bin/env perl
# Prints the readings of a file, as found by a running `utool server`. It matches the reply as text.
use strict;
use warnings;
use IO::Socket::INET;

my ($codec, $file, $port) = @ARGV;
die "Usage: client.pl CODEC FILE [PORT]\n" unless defined $file;

my %entity = ('&' => 'amp', '<' => 'lt', '>' => 'gt', q(') => 'apos', '"' => 'quot');
my %character = reverse %entity;
sub escape   { return $_[0] =~ s/([&<>'"])/&$entity{$1};/gr }
sub unescape { return $_[0] =~ s/&(?:#(\d+)|(\w+));/defined $1 ? chr $1 : $character{$2}/ger }

open my $input, '<:raw', $file or die "Cannot read $file: $!\n";
my $usr = do { local $/; <$input> };

my $server = IO::Socket::INET->new(PeerAddr => '127.0.0.1', PeerPort => $port // 2802)
    or die "Cannot reach the server: $!\n";
printf {$server} "<utool cmd='solve' output-codec='formula' limit='100' nochart='true'>"
    . "<usr codec='%s' string='%s' /></utool>", escape($codec), escape($usr);

# A reader that has seen enough, such as head, is no error.
$SIG{PIPE} = 'DEFAULT';
while (my $line = <$server>) {
    die "error $1: " . unescape($2) . "\n" if $line =~ /<error code='(\d+)' explanation='([^']*)'/;
    print unescape($1), "\n" if $line =~ /<solution string='([^']*)'/;
}
